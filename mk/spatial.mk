# The soak run repeats the exhaustive check of dig puzzles on many more seeds, without sanitizers.

SOAK_PREREQUISITES += $(BUILD)/tests/spatial/test_dig
