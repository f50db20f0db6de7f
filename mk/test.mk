# Tests, soak runs and benchmarks.
#
#   tests/LAYER/test_*.c   a cmocka program each, linked with the other C files of its folder
#                          and of tests/support
#   tests/*/*.sh           scripts, run from the root with the program's path in $CRUMBWITCH;
#                          tests/shared needs ../shared, and tests/soak is for `make soak`
#   bench/*.c              a benchmark each, linked with bench/support
#
# ONLY=word limits any of them to the paths that contain the word.

SANITIZED := $(BUILD)/sanitized
SANITIZER_CFLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all \
	-fno-omit-frame-pointer
TEST_CFLAGS = -Itests -Ibench $(SYSTEM_CFLAGS) $(GAME_CFLAGS)

only = $(if $(ONLY),$(foreach path,$(1),$(if $(findstring $(ONLY),$(path)),$(path))),$(1))
TEST_SOURCES := $(call only,$(sort $(wildcard tests/*/test_*.c)))
TEST_PROGRAMS := $(TEST_SOURCES:%.c=$(BUILD)/%)
TEST_SCRIPTS := $(call only,$(filter-out tests/soak/% tests/support/% \
	$(if $(wildcard ../shared/tools),,tests/shared/%),$(sort $(wildcard tests/*/*.sh))))
SOAK_SCRIPTS := $(call only,$(sort $(wildcard tests/soak/*.sh)))
BENCH_PROGRAMS := $(patsubst %.c,$(BUILD)/%,$(call only,$(sort $(wildcard bench/*.c))))
helpers_in = $(call objects_of,$(filter-out $(1)test_%,$(wildcard $(1)*.c)))

.PHONY: test test-unit test-scripts test-programs soak bench benchmarks

test: ## Install what is missing, and run every test
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_TEST)
	@$(MAKE) test-unit
	@$(MAKE) test-scripts

test-unit: ## Run the cmocka tests under ASan and UBSan
	@$(MAKE) $(PARALLEL) BUILD=$(SANITIZED) CFLAGS="$(SANITIZER_CFLAGS)" test-programs
	@tools/run-tests $(TEST_SOURCES:%.c=$(SANITIZED)/%)

test-scripts: ## Run the tests that drive the built programs
	@$(MAKE) $(PARALLEL) all $(SCRIPT_PREREQUISITES)
	@CRUMBWITCH=$(abspath $(PROGRAM)) tools/run-tests $(TEST_SCRIPTS)

test-programs: $(TEST_PROGRAMS)
	@:

soak: ## Run the long checks over many seeds
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_TEST) debootstrap
	@$(MAKE) $(PARALLEL) all $(SOAK_PREREQUISITES)
	@CRUMBWITCH=$(abspath $(PROGRAM)) VERBOSE=1 tools/run-tests $(SOAK_SCRIPTS)

bench: ## Measure speed and memory
	@tools/setup $(PACKAGES_GAME) python3
	@$(MAKE) $(PARALLEL) all benchmarks
	@for bench in $(BENCH_PROGRAMS); do CRUMBWITCH=$(abspath $(PROGRAM)) $$bench || exit; done

benchmarks: $(BENCH_PROGRAMS)
	@:

$(BUILD)/obj/tests/%.o $(BUILD)/obj/bench/%.o: LAYER_CFLAGS = $(TEST_CFLAGS)

$(BUILD)/libtestsupport.a: $(call helpers_in,tests/support/)
$(BUILD)/libbenchsupport.a: $(call helpers_in,bench/support/)

# Only the tests of a front end wait for the front ends to be built.
front_ends_for = $(if $(filter $(GAME_LAYERS:%=%/%),$(1)),$(FRONT_ENDS))

.SECONDEXPANSION:
$(BUILD)/tests/%: $(BUILD)/obj/tests/%.o $$(call helpers_in,tests/$$(dir $$*)) \
		$(BUILD)/libtestsupport.a $$(call front_ends_for,$$*) $(CORE)
	@mkdir -p $(@D)
	@$(LINK) $(CORE) -lcmocka -Wl,--as-needed $(TEST_LIBS) $(GAME_LIBS) $(CORE_LIBS)

$(BUILD)/bench/shapes: $(call objects_of,tests/support/recipe_list.c)

$(BUILD)/bench/%: $(BUILD)/obj/bench/%.o $(BUILD)/libbenchsupport.a $(FRONT_ENDS) $(CORE)
	@mkdir -p $(@D)
	@$(LINK) $(CORE) -Wl,--as-needed $(GAME_LIBS) $(CORE_LIBS)
