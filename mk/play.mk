# The catalogue of seeds, which shows that a seed means the same game however the code is built,
# and the corpus of saves, which shows that they open however the game is changed.

CATALOGUE := tests/session/catalogue.txt
RETUNED := $(BUILD)/retuned
RETUNED_OBJECTS := $(RETUNED)/story/journal.o
RETUNED_TESTS := $(RETUNED)/test_corpus $(RETUNED)/test_ruleset
SCRIPT_PREREQUISITES += $(BUILD)/catalogue $(BUILD)/corpus $(RETUNED)/crumbwitch $(RETUNED_TESTS)
SOAK_PREREQUISITES += $(BUILD)/tests/run/test_properties $(BUILD)/tests/save/test_saves $(BUILD)/tests/session/test_share_changes
COMPILERS := gcc-O0 gcc-O2 clang-O0 clang-O2

.PHONY: catalogue corpus test-compilers

catalogue: $(BUILD)/catalogue ## Rewrite the catalogue of seeds, after a change that is meant to alter games
	@$(BUILD)/catalogue >$(BUILD)/catalogue.txt
	@mv $(BUILD)/catalogue.txt $(CATALOGUE)

corpus: $(BUILD)/corpus ## Record saves for the tests, after raising RULES_VERSION
	@folder=$$($(BUILD)/corpus tests/save/corpus) && gzip -9n $$folder/*.json

test-compilers: ## Compare the catalogue of seeds under gcc and clang, at -O0 and -O2
	@tools/setup $(PACKAGES_GAME) clang
	@$(foreach compiler,$(COMPILERS),$(MAKE) compare-$(compiler) &&) :

compare-%:
	@$(MAKE) $(PARALLEL) --silent BUILD=$(BUILD)/$* CC=$(word 1,$(subst -, ,$*)) \
		CFLAGS=-$(word 2,$(subst -, ,$*)) $(BUILD)/$*/catalogue >/dev/null
	@$(BUILD)/$*/catalogue | diff -u $(CATALOGUE) -
	@echo "ok    the catalogue under $*"

$(BUILD)/catalogue: $(BUILD)/obj/tools/catalogue.o $(CORE)
	@$(LINK) $(CORE_LIBS)

$(BUILD)/corpus: $(call objects_of,tools/corpus.c tests/support/observation.c) $(CORE)
	@$(LINK) $(CORE_LIBS)

$(BUILD)/obj/tools/corpus.o: LAYER_CFLAGS = $(TEST_CFLAGS)

# The game as a later release might have it, for tests/save/seam.sh. Each of these objects stands
# in for its namesake in the archive.
$(RETUNED)/story/journal.c: EDIT = s/"%s + %s = %s"/"%s stirred with %s makes %s"/

$(RETUNED)/%.c: src/%.c
	@mkdir -p $(@D)
	@sed '$(EDIT)' $< >$@

$(RETUNED)/%.o: $(RETUNED)/%.c $(BUILD)/obj/src/%.o
	@$(CC) $(PROJECT_CFLAGS) $(CORE_CFLAGS) $(CPPFLAGS) $(CFLAGS) -c -o $@ $<

$(RETUNED)/crumbwitch: $(RETUNED_OBJECTS) $(call objects_of,$(GAME_SOURCES)) $(CORE)
	@$(LINK) $(GAME_LIBS) $(CORE_LIBS)

$(RETUNED_TESTS): $(RETUNED)/%: $(BUILD)/obj/tests/save/%.o $(RETUNED_OBJECTS) \
		$(call objects_of,tests/save/corpus.c) \
		$(BUILD)/libtestsupport.a $(CORE)
	@$(LINK) -lcmocka $(CORE_LIBS)
