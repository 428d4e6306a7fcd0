# make setup    install the missing Debian packages (the only target here that touches the system)
# make          build the MEX files into inst/; V=1 shows the commands
# make demo     solve a three-player game
# make check    run the Octave tests; TESTS='kernel solve' picks files, SLOW=1 adds the slow ones
# make dist     write nashd.tar.gz
# doc/installing.md lists the build's settings, and doc/developing.md the other targets.

MKOCTFILE ?= mkoctfile
OCTAVE ?= octave
BUILD ?= build
RUN_OCTAVE = $(OCTAVE) --no-history --no-window-system --norc --quiet \
	$(foreach folder,inst tests tests/helpers tests/reference $(wildcard bench/*),--path '$(CURDIR)/$(folder)')

ifeq ($(origin CC),default)
CC := $(or $(shell $(MKOCTFILE) -p CC 2>/dev/null),cc)
endif

WARNINGS = -Wall -Wextra
C_DIALECT = -std=c11 -iquote csrc
# What follows the user's flags is not theirs to change. -fexceptions lets an error or a signal run
# the gateway's cleanup (mex/common/gateway.h), and fast math would drop the checks for NaN.
COMPILE = $(CC) $(C_DIALECT) $(CPPFLAGS) $(FEATURES) $(WARNINGS) -O3 -g $(CFLAGS) $(TEST_CFLAGS) \
	-pthread -fPIC -fexceptions -fno-fast-math -fno-math-errno -MMD -MP
GATEWAY_INCLUDES = -iquote mex $(MEX_INCLUDES)

# $(call step,VERB) begins a recipe.
ifeq ($(V),1)
step = mkdir -p $(@D);
else
step = @mkdir -p $(@D); printf '  %-4s %s\n' $(1) $@;
endif

objects_of = $(patsubst %.c,$(BUILD)/%.o,$(1))
CORE_SOURCES = $(wildcard csrc/*/*.c)
COMMON_SOURCES = $(wildcard mex/common/*.c)
GATEWAY_SOURCES = $(wildcard mex/*.c mex/private/*.c)
MEX_FILES = $(patsubst mex/%.c,inst/%.mex,$(GATEWAY_SOURCES))

.PHONY: all setup demo check dist clean always
.DELETE_ON_ERROR:
.SECONDARY: $(call objects_of,$(GATEWAY_SOURCES))

all: $(MEX_FILES)

setup:
	@sh tools/install_packages.sh

# Probed on every run, so that new flags or a newly installed library rebuild everything.
export CC CPPFLAGS CFLAGS LDFLAGS MKOCTFILE BLAS_FLAGS BLAS_INT_BYTES LRSLIB KLU EMULATOR
$(BUILD)/config.mk: always $(filter setup,$(MAKECMDGOALS))
	@sh tools/configure.sh $(BUILD)

$(BUILD)/%.o: %.c $(BUILD)/config.mk
	$(call step,CC) $(COMPILE) -fvisibility=hidden -c $< -o $@

$(BUILD)/mex/%.o: mex/%.c $(BUILD)/config.mk
	$(call step,CC) $(COMPILE) $(GATEWAY_INCLUDES) -c $< -o $@

# An archive, so that each gateway links only the parts that it calls.
$(BUILD)/libnashd.a: $(call objects_of,$(CORE_SOURCES) $(COMMON_SOURCES))
	$(call step,AR) rm -f $@; $(AR) qcs $@ $^

# mkoctfile takes LDFLAGS in place of its own, so it is given both.
inst/%.mex: $(BUILD)/mex/%.o $(BUILD)/libnashd.a
	$(call step,MEX) LDFLAGS='$(LDFLAGS) $(OCTAVE_LDFLAGS)' \
		$(MKOCTFILE) --mex -o $@ $< -L$(BUILD) -lnashd $(LINK_OPTIONS) $(LIBRARIES)

demo: all
	@$(RUN_OCTAVE) tools/demo_three_players.m

check: all
	@NASHD_SLOW='$(SLOW)' $(RUN_OCTAVE) --eval "run_tests $(TESTS)"

DIST_FILES = .clang-format .clang-tidy miss_hit.cfg pyproject.toml CITATION COPYING DESCRIPTION \
	INDEX Makefile NEWS README.md bench csrc doc inst mex src tests tools
DIST ?= nashd.tar.gz
dist:
	$(call step,TAR) rm -rf $(BUILD)/dist && mkdir -p $(BUILD)/dist/nashd && \
		tar -cf - --exclude '*.mex' --exclude __pycache__ $(DIST_FILES) | \
		tar -xf - -C $(BUILD)/dist/nashd && tar -czf '$(DIST)' -C $(BUILD)/dist nashd

clean:
	rm -rf $(BUILD) inst/*.mex inst/private/*.mex nashd.tar.gz

UNCONFIGURED_GOALS = setup dist clean
include $(wildcard tools/*.mk)
ifneq ($(filter-out $(UNCONFIGURED_GOALS),$(or $(MAKECMDGOALS),all)),)
include $(BUILD)/config.mk
endif
-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d)
