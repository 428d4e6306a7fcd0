% Installing outside the checkout, and the build's settings and messages.

%!shared root
%! root = fileparts(fileparts(which('nashd_solve')));

%!function [status, output] = shell(template, varargin)
%!  words = cellfun(@shell_quote, varargin, 'UniformOutput', false);
%!  [status, output] = system(['(unset MAKEFLAGS; ' sprintf(template, words{:}) ') 2>&1']);
%!  assert(nargout > 0 || status == 0, '%s', output);
%!endfunction

%!function [folder, remove] = plain_folder()
%!  folder = tempname();
%!  mkdir(folder);
%!  remove = onCleanup(@() shell('rm -rf %s', folder));
%!endfunction

%!function output = install(root, prepare, source, before, after)
%!  [folder, remove] = plain_folder();
%!  source = fullfile(folder, source);
%!  shell(prepare, root, source);
%!  [~, output] = run_octave({
%!    sprintf('cd(''%s''); unsetenv(''MAKEFLAGS''); %s', folder, before)
%!    'pkg(''prefix'', fullfile(pwd(), ''packages''), fullfile(pwd(), ''packages''));'
%!    'pkg(''local_list'', fullfile(pwd(), ''list''));'
%!    sprintf('pkg(''install'', ''-local'', ''%s'')', source)
%!    'pkg load nashd; U = rand(10, 10, 10, 3); [sigma, eps] = nashd_solve(U);'
%!    'fprintf(''eps %g from %s\n'', max(eps, nashd_regret(U, sigma)), which(''nashd_solve''))'
%!    after}, {});
%!  found = regexp(output, 'eps (\S+) from (\S+)', 'tokens', 'once');
%!  assert(~isempty(found) && isempty(regexp(output, 'error:|warning:', 'once')), '%s', output);
%!  assert(str2double(found{1}) <= 1e-9 && strncmp(found{2}, folder, numel(folder)));
%!endfunction

%!function expect(output, varargin)
%!  for pattern = varargin
%!    assert(~isempty(regexp(output, pattern{1}, 'once')), 'no "%s" in: %s', pattern{1}, output);
%!  end
%!endfunction

%!function answer = in_git()
%!  answer = exist(fullfile(fileparts(which('nashd_solve')), '..', '.git'), 'file') ~= 0;
%!endfunction

%!test  % the release tarball, with Octave's package conventions
%! after = ['help nashd_solve; news nashd; citation nashd; demo nashd_solve 1; pkg test nashd; ' ...
%!          'files = glob([getenv(''NASHD_CORPUS'') ''/games/gambit/*.nfg'']); solved = 0; ' ...
%!          'for f = files'', [~, eps] = nashd_solve(nashd_read(f{1})); ' ...
%!          'solved = solved + (eps <= 1e-9); end; fprintf(''solved %d\n'', solved)'];
%! output = install(root, 'make -C %s dist DIST=%s', 'nashd.tar.gz', '', after);
%! expect(output, 'DecayEvery', 'nashd 1\.\d', '@misc', 'nashd_solve example 1', ...
%!        '\n *FAIL +0\n', sprintf('solved %d', 58 * ~isempty(getenv('NASHD_CORPUS'))));
%! for file = dir(fullfile(root, 'inst', '*.m')).'
%!   expect(output, ['/' file.name ' \.* *(PASS|pass) +[1-9]']);
%! end

%!testif ; runs_slow_tests() && in_git()
%! install(root, 'git -C %s archive --prefix=nashd/ --output %s HEAD', 'archive.tar.gz', '', '');

%!testif ; runs_slow_tests() && in_git()
%! % Without lrslib, only exact enumeration is missing.
%! output = install(root, 'git clone --quiet %s %s', 'clone', 'setenv(''LRSLIB'', ''no'');', ...
%!                  ['try, nashd_enumerate(eye(2), eye(2)); catch f, disp(f.identifier); end; ' ...
%!                   'pkg test nashd']);
%! expect(output, 'nashd:missingLibrary', '\n *FAIL +0\n');

%!test  % a missing library is named for each package manager
%! [folder, remove] = plain_folder();
%! [status, output] = shell('make -C %s BUILD=%s BLAS_FLAGS=-lno_such_library', root, folder);
%! assert(status ~= 0);
%! expect(output, 'apt install libopenblas', 'dnf install', 'pacman -S', 'brew install');

%!test  % the user's flags reach the commands, which only V=1 shows
%! [folder, remove] = plain_folder();
%! object = fullfile(folder, 'csrc', 'base', 'rng.o');
%! [~, quiet] = shell('make -C %s BUILD=%s %s', root, folder, object);
%! expect(quiet, '\n  CC   \S+rng\.o\n');
%! assert(isempty(strfind(quiet, '-std=c11')));
%! [~, loud] = shell(['CC="cc -DOWN_CC" CPPFLAGS=-DOWN_CPP CFLAGS=-O1 LDFLAGS=-L/own ' ...
%!                    'make -C %s -n V=1 BUILD=%s all'], root, folder);
%! expect(loud, 'cc -DOWN_CC [^\n]*-DOWN_CPP [^\n]*-O3 -g -O1 [^\n]*rng\.c', 'LDFLAGS=''-L/own ');

%!testif ; ~isempty(glob('/usr/lib/*/libopenblas64.so.0'))
%! % A BLAS with other integers than Octave was built for.
%! code = ['U = nashd_random([6 6 6]); U{3} = -U{1} - U{2}; ' ...
%!         'try, nashd_solve(U); catch failure, disp(failure.identifier); end'];
%! [status, output] = shell(['LD_PRELOAD=libopenblas64.so.0 %s --norc --no-history ' ...
%!                           '-p %s --eval %s'], ...
%!                          fullfile(OCTAVE_HOME(), 'bin', 'octave-cli'), [root '/inst'], code);
%! assert({status, strtrim(output)}, {0, 'nashd:blasMismatch'});
