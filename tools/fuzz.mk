# make fuzz    fuzz the file parser under the sanitizers, for FUZZ_SECONDS; needs clang and libFuzzer.
# The corpus grows in build/fuzz/corpus, and an input that fails is saved in build/fuzz.

FUZZ_CC ?= clang
FUZZ_SECONDS ?= 600
FUZZ_SOURCES = tests/fuzz/fuzz_game_file.c $(wildcard csrc/files/*.c) \
	$(wildcard csrc/base/*.c csrc/games/*.c csrc/tensor/*.c) csrc/platform/blas.c csrc/platform/os_posix.c

.PHONY: fuzz

build/fuzz/game_file: $(FUZZ_SOURCES) $(wildcard csrc/*/*.h)
	@mkdir -p $(@D)/corpus
	$(FUZZ_CC) $(C_DIALECT) $(FEATURES) $(WARNINGS) -g $(SANITIZE) -fsanitize=fuzzer $(FUZZ_SOURCES) -o $@ $(LIBRARIES)

# No input of 8 KB has reason to allocate 4 MB at once, whatever its header promises.
fuzz: build/fuzz/game_file
	$< -max_total_time=$(FUZZ_SECONDS) -max_len=8192 -malloc_limit_mb=4 -timeout=10 \
		-dict=tests/fuzz/words.dict -artifact_prefix=build/fuzz/ -print_final_stats=1 \
		build/fuzz/corpus tests/fuzz/seeds
