# The designer's editors: a second program, so that the game builds and runs without GTK.

PACKAGES_EDITOR := libgtk-3-dev librsvg2-common adwaita-icon-theme fonts-dejavu-core
EDITOR_PROGRAM := $(BUILD)/crumbwitch-editor
EDITOR_CFLAGS := $(call module_cflags,gtk+-3.0)
EDITOR_LIBS := $(call module_libs,gtk+-3.0) -lm

DOCUMENT_SOURCES := $(call sources_in,src/editor/document)
WIDGET_SOURCES := $(filter-out $(DOCUMENT_SOURCES),$(call sources_in,src/editor))
DOCUMENTS := $(BUILD)/libdocuments.a

PACKAGES_TEST += $(PACKAGES_EDITOR) imagemagick
SCRIPT_PREREQUISITES += $(EDITOR_PROGRAM) $(BUILD)/starved-editor
LINT_CFLAGS += $(EDITOR_CFLAGS)

.PHONY: editor edit editor-shots

editor: ## Install what is missing, and build the editors
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_EDITOR)
	@$(MAKE) $(PARALLEL) all $(EDITOR_PROGRAM)

edit: editor ## The same, and start them
	$(EDITOR_PROGRAM)

screenshots: editor-shots

editor-shots: editor ## Rebuild the pictures of the editors in docs/images
	@tools/setup $(PACKAGES_TEST)
	@mkdir -p docs/images
	CRUMBWITCH=$(abspath $(PROGRAM)) tools/editor-screenshots

$(call objects_of,$(WIDGET_SOURCES)): LAYER_CFLAGS = $(EDITOR_CFLAGS)

$(DOCUMENTS): $(call objects_of,$(DOCUMENT_SOURCES))

$(EDITOR_PROGRAM): $(call objects_of,$(WIDGET_SOURCES)) $(DOCUMENTS) $(CORE)
	@echo "  ld $@"
	@$(LINK) $(EDITOR_LIBS) $(CORE_LIBS)

# The editor again, and a test of its documents, with memory that runs out when they say.
$(BUILD)/starved-editor: $(call objects_of,$(WIDGET_SOURCES) tests/editor/programs/starve.c) \
		$(DOCUMENTS) $(CORE)
	@$(LINK) -Wl,--wrap=arena_child $(EDITOR_LIBS) $(CORE_LIBS)

$(BUILD)/tests/editor/test_memory: LDFLAGS += -Wl,--wrap=arena_copy

$(patsubst %.c,$(BUILD)/%,$(wildcard tests/editor/test_*.c bench/editor.c)): $(DOCUMENTS)
