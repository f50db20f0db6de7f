# The workbook that designers start from is built from a CSV file a sheet. It is committed, so
# building the game needs none of this.

.PHONY: template

template: $(BUILD)/template ## Rebuild docs/examples/template.xlsx
	$< docs/examples/template.xlsx $(patsubst %,assets/source/template/%.csv,Items Recipes Words Help)

$(BUILD)/template: $(call objects_of,tools/template.c) $(CORE)
	@$(LINK) $(CORE_LIBS)
