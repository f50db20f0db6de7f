# FriBidi puts right-to-left text in order for the window.

PACKAGES_GAME += libfribidi-dev
GAME_CFLAGS += $(call module_cflags,fribidi)
GAME_LIBS += $(call module_libs,fribidi)

# Programs that play the real game with the tests' robot.
ROBOT = $(call objects_of,$(wildcard tests/sdl/robot*.c) tests/support/test.c)

$(BUILD)/robots/%: $(BUILD)/obj/%.o $(ROBOT) $(FRONT_ENDS) $(CORE)
	@mkdir -p $(@D)
	@$(LINK) -lcmocka $(GAME_LIBS) $(CORE_LIBS)

SCRIPT_PREREQUISITES += $(BUILD)/robots/tests/window/inputs
