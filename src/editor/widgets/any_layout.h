/* Shortcuts on a keyboard whose layouts have no Latin letters, where GTK finds none. Each is then
 * on the key that has its letter on a US keyboard. */
#pragma once

/* For every window, from now on. */
void any_layout_start(void);
