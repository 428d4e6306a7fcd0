function run_tests(varargin)
  % Runs tests/test_*.m, or the named topics, through Octave's test runner, and exits with the
  % verdict. If the environment variable NASHD_NO_SKIPS is set, a skipped test counts as failed.
  folder = fileparts(mfilename('fullpath'));
  names = strcat('test_', varargin, '.m');
  if isempty(names)
    files = dir(fullfile(folder, 'test_*.m'));
    names = {files.name};
  end
  tally = [0 0 0];
  for k = 1:numel(names)
    began = tic();
    counts = run_file(fullfile(folder, names{k}));
    fprintf('%-36s %4d ok %3d bad %3d skipped %6.1f s\n', names{k}, counts, toc(began));
    tally = tally + counts;
  end
  fprintf('%d passed, %d failed', tally(1:2));
  if tally(3) > 0
    fprintf(', %d skipped', tally(3));
  end
  fprintf('\n');
  exit(double(tally(2) > 0 || tally(1) == 0));
end

function counts = run_file(file)
  % The counts of test() miss a broken shared or function block, but its log marks every failure.
  log_file = tempname();
  log = fopen(log_file, 'w');
  [passed, total, ~, ~, lacking, skipped] = test(file, 'quiet', log);
  fclose(log);
  report = fileread(log_file);
  delete(log_file);
  failed = max(total - passed, numel(strfind(report, [newline() '!!!!! '])));
  counts = [passed, failed, lacking + skipped];
  if ~isempty(getenv('NASHD_NO_SKIPS'))
    counts = [passed, failed + lacking + skipped, 0];
  end
  if ~any(counts)
    counts(2) = 1;
  end
  if counts(2) > 0
    % The log would show every shared variable in full.
    fprintf('%s', regexprep(report, '\nshared variables .*?(\n\*{5} |$)', '$1'));
  end
end
