# Crumbwitch. `make help` lists the targets; mk/ holds those of each part.

.DEFAULT_GOAL := all
.DELETE_ON_ERROR:
.SECONDARY:
MAKEFLAGS += --no-builtin-rules --no-print-directory

BUILD ?= build
CFLAGS ?= -O2 -g
JOBS ?= $(shell getconf _NPROCESSORS_ONLN)
# Sub-makes use every core, unless the caller has already chosen a number of jobs.
PARALLEL = $(if $(findstring -j,$(MAKEFLAGS)),,-j$(JOBS))

# Debian packages, by what needs them. tools/setup installs those that are missing.
PACKAGES_GAME := gcc libc6-dev pkg-config libsdl2-dev libpng-dev libsdl2-mixer-dev \
	libfontconfig-dev fonts-terminus-otb fonts-unifont \
	libedit-dev libexpat1-dev libutf8proc-dev zlib1g-dev picosat
PACKAGES_TEST := libcmocka-dev xvfb xauth xdotool python3
PACKAGES_LINT := clang-format clang-tidy cppcheck mypy

# The folder of src/platform that is built. Its files alone are given more than ISO C.
SYSTEM := posix
SYSTEM_CFLAGS := -D_XOPEN_SOURCE=700
SYSTEM_MODULES := fontconfig libedit

# The layers that need no display, which the game, the editor and the tests all link.
CORE_LAYERS := platform/$(SYSTEM) base model content words rules generate spatial world clues run story save session check
GAME_LAYERS := sdl terminal cli
LIBRARY_MODULES := expat zlib
# The library needs these too, and its static form holds a copy of each.
FOLDED_MODULES := libutf8proc
CORE_MODULES := $(LIBRARY_MODULES) $(FOLDED_MODULES)
GAME_MODULES := sdl2 libpng SDL2_mixer

# Libraries' headers count as system headers, so that our warnings are not applied to them. The
# macros that they ask for are dropped, since each of these would let POSIX back in.
module_cflags = $(patsubst -I%,-isystem %,$(filter-out -D_%_SOURCE -D_XOPEN% -D_REENTRANT -pthread,\
	$(shell pkg-config --cflags $(1) 2>/dev/null)))
module_libs = $(shell pkg-config --libs $(1) 2>/dev/null)
sources_in = $(sort $(foreach dir,$(1),$(wildcard $(dir)/*.c $(dir)/*/*.c)))
objects_of = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
	-Wformat=2 -Wvla -Wwrite-strings -Wundef -Werror=implicit-function-declaration $(if $(CI),-Werror)
PROJECT_CFLAGS := -std=c11 -Isrc $(WARNINGS)
SYSTEM_CFLAGS += $(call module_cflags,$(SYSTEM_MODULES))
CORE_CFLAGS := $(call module_cflags,$(CORE_MODULES))
LIBRARY_LIBS := $(call module_libs,$(LIBRARY_MODULES)) -lpicosat
CORE_LIBS := $(call module_libs,$(CORE_MODULES)) -lpicosat
GAME_CFLAGS := $(call module_cflags,$(GAME_MODULES))
GAME_LIBS := $(call module_libs,$(GAME_MODULES) $(SYSTEM_MODULES)) -lm
LINK = $(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^)

PLACES_SOURCE := $(BUILD)/generated/places.c
CORE_SOURCES := $(PLACES_SOURCE) $(call sources_in,$(addprefix src/,$(CORE_LAYERS)))
GAME_SOURCES := $(call sources_in,$(addprefix src/,$(GAME_LAYERS)))
CORE := $(BUILD)/libcore.a
FRONT_ENDS := $(BUILD)/libfrontends.a
PROGRAM := $(BUILD)/crumbwitch

.PHONY: all run setup clean help

all: $(PROGRAM) ## Build the game

run: setup ## Install what is missing, build and play
	@$(MAKE) $(PARALLEL) all
	$(PROGRAM)

setup:
	@tools/setup $(PACKAGES_GAME)

clean: ## Remove everything that was built
	rm -rf $(BUILD)

help: ## List the targets
	@sed -n 's/^\([a-z-]*\):.*## \(.*\)/\1\t\2/p' $(filter-out %.d,$(MAKEFILE_LIST)) \
		| sort | expand -t 14

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	@echo "  cc $<"
	@$(CC) $(PROJECT_CFLAGS) $(CORE_CFLAGS) $(LAYER_CFLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/obj/src/platform/%.o: LAYER_CFLAGS += $(SYSTEM_CFLAGS)
$(BUILD)/obj/src/sdl/%.o: LAYER_CFLAGS = $(GAME_CFLAGS)

$(CORE): $(call objects_of,$(CORE_SOURCES))
$(FRONT_ENDS): $(call objects_of,$(filter-out src/cli/main.c,$(GAME_SOURCES)))
$(BUILD)/%.a:
	@rm -f $@
	@$(AR) qcs $@ $^

$(PROGRAM): $(call objects_of,$(GAME_SOURCES)) $(CORE)
	@echo "  ld $@"
	@$(LINK) $(GAME_LIBS) $(CORE_LIBS)

# The parts add to the lists above, and mk/test.mk and mk/lint.mk use the totals.
include $(filter-out mk/test.mk mk/lint.mk,$(sort $(wildcard mk/*.mk))) mk/test.mk mk/lint.mk
-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
