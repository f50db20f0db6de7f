# The window's text: FreeType draws glyphs, HarfBuzz shapes words, and FriBidi puts right-to-left
# text in order.

TEXT_MODULES := freetype2 harfbuzz fribidi
PACKAGES_GAME += libfreetype-dev libharfbuzz-dev libfribidi-dev
PACKAGES_TEST += fonts-lohit-deva fonts-noto-color-emoji x11-xkb-utils
GAME_CFLAGS += $(call module_cflags,$(TEXT_MODULES))
GAME_LIBS += $(call module_libs,$(TEXT_MODULES))

# Programs that play the real game with the tests' robot.
ROBOT = $(call objects_of,$(wildcard tests/sdl/robot*.c) tests/support/test.c)

$(BUILD)/robots/%: $(BUILD)/obj/%.o $(ROBOT) $(FRONT_ENDS) $(CORE)
	@mkdir -p $(@D)
	@$(LINK) -lcmocka $(GAME_LIBS) $(CORE_LIBS)

SCRIPT_PREREQUISITES += $(BUILD)/robots/tests/window/inputs
