# libcrumbwitch, static and shared. Both hold one merged object, in which every name but those
# of crumbwitch.h is local.

VERSION := $(shell sed -n 's/^\#define CRUMBWITCH_VERSION "\(.*\)"/\1/p' src/base/version.h)
# Goes up only if a program built against an earlier library could stop working.
ABI := 1

OBJCOPY ?= objcopy
API_OBJECTS := $(call objects_of,$(call sources_in,src/api))
# The library has no terminal or window, and so none of their dependencies.
PROGRAM_ONLY := %/console.c %/desktop.c %/process.c
LIBRARY_OBJECTS := $(API_OBJECTS) $(call objects_of,$(PLACES_SOURCE)) \
	$(call objects_of,$(filter-out $(PROGRAM_ONLY),$(call sources_in,src/platform/$(SYSTEM)))) \
	$(call objects_of,$(call sources_in,$(addprefix src/,base model content rules generate)))
LIBRARY_DIR := $(BUILD)/lib
STATIC_LIBRARY := $(LIBRARY_DIR)/libcrumbwitch.a
SHARED_LIBRARY := $(LIBRARY_DIR)/libcrumbwitch.so

PACKAGES_GAME += binutils
PACKAGES_TEST += g++
SCRIPT_PREREQUISITES += library threaded-test
LINT_CFLAGS += -Isrc/api

.PHONY: library threaded-test

all: library

library: $(STATIC_LIBRARY) $(SHARED_LIBRARY) ## Build libcrumbwitch

$(LIBRARY_OBJECTS): LAYER_CFLAGS += -fPIC -fvisibility=hidden

$(BUILD)/obj/libcrumbwitch.o: $(LIBRARY_OBJECTS)
	@$(CC) -r -nostdlib -o $@ $^
	@$(OBJCOPY) --localize-hidden $@

# A program links with the flags of the first release, so later dependencies are merged in too.
$(BUILD)/obj/libcrumbwitch-static.o: $(BUILD)/obj/libcrumbwitch.o
	@$(CC) -r -nostdlib -o $@ $< -Wl,-Bstatic $(call module_libs,$(FOLDED_MODULES))
	@$(OBJCOPY) --wildcard --keep-global-symbol='crumbwitch_*' $@

$(STATIC_LIBRARY): $(BUILD)/obj/libcrumbwitch-static.o
	@mkdir -p $(@D)
	@rm -f $@
	@$(AR) qcs $@ $^

$(SHARED_LIBRARY).$(VERSION): $(BUILD)/obj/libcrumbwitch.o
	@mkdir -p $(@D)
	@echo "  ld $@"
	@$(LINK) -shared -Wl,-soname,libcrumbwitch.so.$(ABI) -Wl,-z,defs -Wl,--as-needed $(CORE_LIBS)

$(SHARED_LIBRARY): $(SHARED_LIBRARY).$(VERSION)
	@ln -sf $(<F) $@.$(ABI)
	@ln -sf $(<F) $@

$(BUILD)/tests/api/test_library: $(API_OBJECTS)

# ThreadSanitizer cannot share a program with AddressSanitizer, so it has a build of its own.
threaded-test:
	@$(MAKE) BUILD=$(BUILD)/threads CFLAGS="-O0 -g -fsanitize=thread" $(BUILD)/threads/threaded

$(BUILD)/threaded: $(call objects_of,tests/api/programs/threaded.c) $(STATIC_LIBRARY)
	@$(LINK) -pthread $(LIBRARY_LIBS)
