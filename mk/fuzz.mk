# Fuzzing with libFuzzer, under ASan and UBSan. Each tests/fuzz/fuzz_NAME.c is a fuzzer, which
# starts from the files in FUZZ_SEEDS_NAME. ONLY=word picks some; FUZZ_SECONDS is for each.
# What they learn is kept in $(FUZZED)/corpus, and an input that fails in $(FUZZED)/findings.

PACKAGES_FUZZ := clang libclang-rt-dev
FUZZ_SECONDS ?= 180
FUZZED := $(BUILD)/fuzz
# Unlike gcc, clang does not define the macro by which the arena knows to fence its allocations.
FUZZ_CFLAGS = $(SANITIZER_CFLAGS) -fsanitize=fuzzer-no-link -D__SANITIZE_ADDRESS__
FUZZERS = $(patsubst tests/fuzz/fuzz_%.c,%,$(call only,$(sort $(wildcard tests/fuzz/fuzz_*.c))))

FUZZ_SEEDS_json := $(wildcard tests/content/fixtures/*.json data/water.json levels/dream/*.json)
FUZZ_SEEDS_xml := $(wildcard tests/content/fixtures/*.xml)
FUZZ_SEEDS_csv := $(wildcard tests/content/fixtures/*.csv)
FUZZ_SEEDS_xlsx := tests/fuzz/xlsx-seed.txt
FUZZ_SEEDS_ods := tests/fuzz/ods-seed.txt
FUZZ_SEEDS_text := $(wildcard tests/content/fixtures/*.csv) assets/words/es/grammar.csv
FUZZ_SEEDS_shapes := $(wildcard tests/content/fixtures/shapes/*)
FUZZ_SEEDS_room := $(wildcard tests/content/fixtures/*.tmj)
FUZZ_SEEDS_save := $(FUZZED)/water.save $(FUZZED)/dream.save $(wildcard tests/save/save-format-*.json)
FUZZ_SEEDS_words := $(wildcard tests/words/fixtures/*.csv) assets/words/es/grammar.csv
FUZZ_SEEDS_settings := tests/fuzz/settings-seed.json

.PHONY: fuzz fuzzers

fuzz: ## Fuzz every reader, for three minutes each
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_FUZZ)
	@$(MAKE) $(PARALLEL) BUILD=$(FUZZED) CC=clang CFLAGS="$(FUZZ_CFLAGS)" fuzzers
	@$(foreach name,$(FUZZERS),$(MAKE) fuzz-$(name) &&) :

fuzz-save: $(FUZZ_SEEDS_save)

$(FUZZED)/%.save: $(PROGRAM)
	@$(PROGRAM) autoplay --db $* --seed 1 --reckless 5 --record $@ >/dev/null

fuzz-%:
	@mkdir -p $(FUZZED)/corpus/$* $(FUZZED)/findings
	@cp $(FUZZ_SEEDS_$*) $(FUZZED)/corpus/$*
	@echo "  fuzz $* for $(FUZZ_SECONDS) s"
	@$(FUZZED)/fuzz_$* -max_total_time=$(FUZZ_SECONDS) -timeout=20 -dict=tests/fuzz/words.dict \
		-artifact_prefix=$(FUZZED)/findings/$*- $(FUZZED)/corpus/$* 2>$(FUZZED)/$*.log \
		|| { tail -n 60 $(FUZZED)/$*.log; exit 1; }
	@tail -n 1 $(FUZZED)/$*.log

.SECONDEXPANSION:
fuzzers: $$(addprefix $(BUILD)/fuzz_,$$(FUZZERS))
	@:

$(BUILD)/fuzz_settings: $(FRONT_ENDS)
$(BUILD)/fuzz_save: $(call objects_of,tests/support/english.c)

$(BUILD)/fuzz_%: $(BUILD)/obj/tests/fuzz/fuzz_%.o $(BUILD)/obj/tests/fuzz/harness.o $(CORE)
	@$(LINK) $(CORE) -fsanitize=fuzzer -Wl,--as-needed $(GAME_LIBS) $(CORE_LIBS)
