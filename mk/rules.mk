# What the solver's soak tests and benchmark need.

SOAK_PREREQUISITES += $(BUILD)/tests/rules/test_exhaustive $(BUILD)/tests/rules/test_reckless

# bench/solver.c measures whichever of these cases it finds beside itself.
CASE_MAKER := $(wildcard ../shared/tools/make_case.py)
PLANTED_CASES := $(foreach seed,1 2 3 4 5 6 7 8,$(BUILD)/bench/planted-301/$(seed)/map.xml)

benchmarks: $(if $(CASE_MAKER),$(PLANTED_CASES))

$(BUILD)/bench/planted-301/%/map.xml: $(CASE_MAKER)
	@python3 -B $< planted 301 $(@D) --seed $* >/dev/null

$(BUILD)/bench/solver: $(call objects_of,tests/support/invented_database.c)
