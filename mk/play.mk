# The catalogue of seeds, which shows that a seed means the same game however the code is built.

CATALOGUE := tests/play/catalogue.txt
SCRIPT_PREREQUISITES += $(BUILD)/catalogue
SOAK_PREREQUISITES += $(BUILD)/tests/play/test_properties $(BUILD)/tests/play/test_saves
COMPILERS := gcc-O0 gcc-O2 clang-O0 clang-O2

.PHONY: catalogue test-compilers

catalogue: $(BUILD)/catalogue ## Rewrite the catalogue of seeds, after a change that is meant to alter games
	@$(BUILD)/catalogue >$(BUILD)/catalogue.txt
	@mv $(BUILD)/catalogue.txt $(CATALOGUE)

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
