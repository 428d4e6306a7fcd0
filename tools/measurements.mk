# The long sweep, the benchmarks and the paper's experiments. Run the last two on a quiet machine.

.PHONY: sweep bench bench-peers experiments

sweep: all
	@$(RUN_OCTAVE) --eval "fprintf('%d games solved to 1e-9\n', numel(sweep_games(1:5000)))"

# Large blocks then always come fresh from the system, so peak memory shows each of them.
BENCHES ?= passes solve memory anytime deadlines ts files
bench: all
	@for topic in $(BENCHES); do \
		MALLOC_MMAP_THRESHOLD_=131072 $(RUN_OCTAVE) --eval "bench_$$topic" || exit 1; done

PEERS ?= .tools/peers/bin
PEER_PARTS ?= check_gambit_loads compare_concepts compare_solvers

# pygambit is compiled as it installs, which takes g++ and about ten minutes.
.tools/peers/bin/pip: bench/peers/requirements.txt
	python3 -m venv .tools/peers
	.tools/peers/bin/pip install --requirement $<
	touch $@

bench-peers: all $(PEERS)/pip
	@for part in $(PEER_PARTS); do \
		OCTAVE_COMMAND='$(RUN_OCTAVE)' $(PEERS)/python bench/peers/$$part.py || exit 1; done
	@$(RUN_OCTAVE) --eval bench_limits

experiments: all
	@$(RUN_OCTAVE) --eval run_experiments
