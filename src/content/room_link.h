/* A file that a room needs: a tileset, a template or a tileset's picture. */
#pragma once

#include "base/list.h"

typedef struct {
    const char *from;   /* The room, or the path of an earlier link. */
    const char *source; /* As that file names it. */
    const char *path;   /* Where it is. */
} RoomLink;

typedef LIST(RoomLink) RoomLinkList;
