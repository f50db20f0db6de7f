/* The controls for the settings of a block, an area or the whole map. They edit as they are used.
 */
#pragma once

#include "editor/map/pane.h"

/* GTK owns the result. A part of any other kind stands for the map. The form is out of date once
 * the map's revision is no longer `*revision`, which its own edits keep up. */
GtkWidget *settings_form_create(MapPane *pane, Part part, int64_t *revision);
