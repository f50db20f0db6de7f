#include "platform/process.h"

#include <errno.h>
#include <signal.h>
#include <unistd.h>

char **process_start(int count, char **arguments)
{
    (void)count;
    signal(SIGXFSZ, SIG_IGN);
    return arguments;
}

void process_loop(bool (*frame)(void *context), void *context)
{
    while (frame(context)) {
    }
}

int process_hand_over(char *const *arguments)
{
    execvp(arguments[0], arguments);
    return errno;
}
