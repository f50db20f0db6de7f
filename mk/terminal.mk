# The text adventure edits its lines with libedit.

PACKAGES_GAME += libedit-dev
GAME_CFLAGS += $(call module_cflags,libedit)
GAME_LIBS += $(call module_libs,libedit)

$(BUILD)/obj/src/terminal/%.o: LAYER_CFLAGS = $(GAME_CFLAGS)
