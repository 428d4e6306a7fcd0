# The linters, and the compile in which every warning is an error.

PRODUCT_SOURCES = $(CORE_SOURCES) $(COMMON_SOURCES) $(GATEWAY_SOURCES)
C_FILES = $(shell find csrc mex tests tools -name '*.[ch]')
PYTHON_FILES = $(shell find tests bench -name '*.py')
M_FOLDERS = inst tests bench tools
LINTERS ?= .tools/lint/bin
LINT_FLAGS = $(C_DIALECT) $(FEATURES) $(GATEWAY_INCLUDES)

.PHONY: lint strict format
UNCONFIGURED_GOALS += format

.tools/lint/bin/mh_style: tools/lint-requirements.txt
	python3 -m venv .tools/lint
	.tools/lint/bin/pip install --quiet --requirement $<
	touch $@

strict: strict-mingw
	@for compiler in gcc clang; do echo "  $$compiler -Werror"; \
		$$compiler $(LINT_FLAGS) $(WARNINGS) -Werror -fsyntax-only $(PRODUCT_SOURCES) || exit 1; done

lint: strict $(LINTERS)/mh_style
	@clang-format --dry-run --Werror $(C_FILES)
	@printf '%s\n' $(filter %.c,$(C_FILES)) | xargs -P 2 -I {} clang-tidy --quiet {} -- $(LINT_FLAGS)
	sh tools/check_layers.sh
	shellcheck .ci/run tools/*.sh
	$(LINTERS)/mh_style $(M_FOLDERS)
	$(LINTERS)/mh_lint $(M_FOLDERS)
	$(LINTERS)/ruff check $(PYTHON_FILES)
	$(LINTERS)/ruff format --check $(PYTHON_FILES)
	$(LINTERS)/mypy $(filter-out tests/%,$(PYTHON_FILES))

format: $(LINTERS)/mh_style
	@clang-format -i $(C_FILES)
	$(LINTERS)/mh_style --fix $(M_FOLDERS)
	$(LINTERS)/ruff format $(PYTHON_FILES)
