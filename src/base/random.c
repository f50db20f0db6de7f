#include "base/random.h"

Random random_from_seed(const char *seed, Stream stream)
{
    return (Random){hash_mix(hash_string(seed), (uint64_t)stream)};
}

int random_between(Random *random, int low, int high)
{
    return low + random_below(random, high - low + 1);
}

bool random_chance(Random *random, int percent)
{
    return random_below(random, 100) < percent;
}

void random_shuffle(Random *random, void *elements, int count, size_t size)
{
    unsigned char *bytes = elements;
    for (int last = count - 1; last > 0; last--) {
        unsigned char *a = bytes + (size_t)last * size;
        unsigned char *b = bytes + (size_t)random_below(random, last + 1) * size;
        for (size_t i = 0; i < size; i++) {
            unsigned char held = a[i];
            a[i] = b[i];
            b[i] = held;
        }
    }
}
