# FriBidi puts right-to-left text in order for the window.

PACKAGES_GAME += libfribidi-dev
GAME_CFLAGS += $(call module_cflags,fribidi)
GAME_LIBS += $(call module_libs,fribidi)
