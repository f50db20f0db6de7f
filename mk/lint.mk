# Linters and static checks. FILES="..." limits `lint` and `format` to those files.

FILES ?= $(sort $(shell find src tests bench tools docs -name '*.[ch]' -o -name '*.py' 2>/dev/null))
C_FILES = $(filter %.c %.h,$(FILES))
TYPED_PYTHON = $(filter-out tests/%,$(filter %.py,$(FILES)))
TIDY_STAMPS = $(patsubst %.c,$(BUILD)/tidy/%.ok,$(filter %.c,$(FILES)))

.PHONY: lint format lint-format lint-tidy lint-cppcheck lint-python

lint: ## Run clang-format, clang-tidy, cppcheck and mypy
	@tools/setup $(PACKAGES_GAME) $(PACKAGES_TEST) $(PACKAGES_LINT)
	@$(MAKE) $(PARALLEL) --keep-going lint-format lint-cppcheck lint-python lint-tidy

format: ## Lay out the C files as the linter wants them
	@clang-format -i $(C_FILES)

lint-format:
	@$(if $(C_FILES),clang-format --dry-run --Werror $(C_FILES),:)

lint-tidy: $(TIDY_STAMPS)
	@:

$(BUILD)/tidy/%.ok: %.c .clang-tidy $(filter %.h,$(FILES))
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(PROJECT_CFLAGS) $(CORE_CFLAGS) $(TEST_CFLAGS) $(LINT_CFLAGS) \
		-fno-caret-diagnostics
	@touch $@

lint-cppcheck:
	@$(if $(filter src/%.c,$(FILES)),cppcheck --quiet --std=c11 --error-exitcode=1 --inline-suppr \
		--enable=warning$(COMMA)performance$(COMMA)portability -Isrc -U__SANITIZE_ADDRESS__ \
		-U__GNUC__ $(filter src/%.c,$(FILES)),:)

lint-python:
	@$(if $(TYPED_PYTHON),mypy --strict --cache-dir=$(BUILD)/mypy $(TYPED_PYTHON),:)

COMMA := ,
