% A program written against the first release, with the files that it stored, keeps running.

%!testif ; has_lrslib() && ~isempty(getenv('NASHD_CORPUS'))
%! program = fullfile(getenv('NASHD_CORPUS'), 'release-1', 'written_for_release_1.m');
%! setenv('NASHD_TEST_FILE', program);
%! [~, output] = run_octave({'source(getenv(''NASHD_TEST_FILE''))'}, ...
%!                          {fileparts(which('nashd_solve'))});
%! assert(~isempty(strfind(output, 'release 1 still works')), '%s', output);
