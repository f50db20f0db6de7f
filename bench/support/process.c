#include "support/process.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/measure.h"

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

/* In a child of its own, since the peak memory of children is only kept as a maximum over all. */
static void measure_child(const char *const *words, int report)
{
    pid_t child = fork();
    if (child == 0) {
        int silence = open("/dev/null", O_WRONLY);
        dup2(silence, STDOUT_FILENO);
        dup2(silence, STDERR_FILENO);
        execvp(words[0], (char *const *)words);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    waitpid(child, &status, 0);
    getrusage(RUSAGE_CHILDREN, &usage);
    Cost cost = {seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime),
                 (double)usage.ru_maxrss / 1024, WIFEXITED(status) ? WEXITSTATUS(status) : -1};
    _exit(write(report, &cost, sizeof cost) != sizeof cost);
}

Cost process_run(const char *const *words)
{
    Cost cost = {.status = -1};
    int ends[2];
    if (pipe(ends) == 0) {
        if (fork() == 0) {
            measure_child(words, ends[1]);
        }
        close(ends[1]);
        cost.status = read(ends[0], &cost, sizeof cost) == sizeof cost ? cost.status : -1;
        close(ends[0]);
        wait(NULL);
    }
    if (cost.status != 0 && cost.status != 3) {
        fprintf(stderr, "%s %s failed\n", words[0], words[1]);
        exit(1);
    }
    return cost;
}

const char *process_crumbwitch(void)
{
    const char *program = getenv("CRUMBWITCH");
    return program ? program : "build/crumbwitch";
}

Cost process_median(Arena *arena, const char *const *words, int repeats)
{
    Samples times = {0};
    Cost cost = {0};
    for (int i = 0; i < repeats; i++) {
        cost = process_run(words);
        LIST_PUSH(arena, &times, cost.seconds);
    }
    cost.seconds = measure_percentile(&times, 50);
    return cost;
}
