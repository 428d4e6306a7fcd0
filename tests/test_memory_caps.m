% The functions written in Octave under a cap on memory, each cap in a process of its own.

%!function words = outcomes(cap, field, room, setup, calls)
%!  % What each call raises when the process may grow by ROOM bytes after SETUP.
%!  lines = {setup, sprintf(['system(sprintf(''prlimit --pid %%d --%s=%%.0f'', getpid(), ' ...
%!                           'memory_status(''%s'') + %d));'], cap, field, room)};
%!  for call = calls
%!    lines{end + 1} = ['try, U = ' call{1} '; disp(''<ok>''), ' ...
%!                      'catch failure, disp([''<'' failure.identifier ''>'']), end, clear U'];
%!  end
%!  [~, output] = run_octave(lines, {fileparts(which('nashd_gamut')), ...
%!                                   fileparts(which('memory_status'))});
%!  words = regexp(output, '(?<=<)[\w:-]+(?=>)', 'match');
%!endfunction

%!testif ; exist('/usr/bin/prlimit', 'file')
%! % Every class that can grow is refused beforehand, and a game that fits is made.
%! calls = {'nashd_gamut(''CongestionGame'', ''players'', 5, ''facilities'', 5)', ...
%!          'nashd_gamut(''RandomZeroSum'', ''actions'', 2500, ''normalize'', true)'};
%! for entry = nashd_gamut()
%!   if entry.actions(1) == 'm'
%!     calls{end + 1} = ['nashd_gamut(''' entry.name ''', ''players'', 2, ''actions'', 4000)'];
%!   elseif entry.players == 'n' && isscalar(entry.actions)
%!     calls{end + 1} = sprintf('nashd_gamut(''%s'', ''players'', %d)', entry.name, ...
%!                              8 + 13 * (entry.actions == '2'));
%!   end
%! end
%! fits = {'nashd_gamut(''RandomGame'', ''players'', 2, ''actions'', 2500)'};
%! expected = [repmat({'nashd:tooLarge'}, size(calls)), {'ok'}];
%! assert(outcomes('as', 'VmSize', 2e8, '', [calls, fits]), expected);
%! assert(outcomes('data', 'VmData', 2e8, '', calls(1:2)), expected(1:2));

%!testif ; exist('/usr/bin/prlimit', 'file')
%! % Allocations that no estimate foresees: a game too small to be checked, and a table's copy.
%! calls = {'nashd_gamut(''RandomGame'', ''players'', 2, ''actions'', 2200)', ...
%!          'nashd_from_table(T, T)'};
%! assert(outcomes('as', 'VmSize', 5e7, 'T = ones(2e7, 2, ''int8'');', calls), ...
%!        {'nashd:outOfMemory', 'nashd:outOfMemory'});
