# The catalogue of seeds, which shows that a seed means the same game however the code is built,
# and the corpus of saves, which shows that they open however the game is changed.

CATALOGUE := tests/session/catalogue.txt
SCRIPT_PREREQUISITES += $(BUILD)/catalogue $(BUILD)/corpus $(addprefix $(BUILD)/tests/save/,test_corpus test_ruleset)
SOAK_PREREQUISITES += $(BUILD)/tests/run/test_properties $(BUILD)/tests/session/test_transcript $(BUILD)/tests/save/test_saves $(BUILD)/tests/session/test_share_changes \
	$(BUILD)/tests/clues/test_reader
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

$(BUILD)/catalogue: $(call objects_of,tools/catalogue.c tests/support/english.c) $(CORE)
	@$(LINK) $(CORE_LIBS)

$(BUILD)/corpus: $(call objects_of,tools/corpus.c tests/support/observation.c) $(CORE)
	@$(LINK) $(CORE_LIBS)

$(call objects_of,tools/catalogue.c tools/corpus.c): LAYER_CFLAGS = $(TEST_CFLAGS)
