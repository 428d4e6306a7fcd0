% nashd_show.

%!shared A, B, sigma, labels
%! [A, B] = deal([3 0; 0 2; 0 0], [2 0; 0 3; 1 1]);
%! sigma = {[0.75; 0.25; 0], [1; 0]};
%! labels = struct('title', 'Evening', 'players', {{'Ann', 'Bob'}}, ...
%!                 'actions', {{{'opera', 'football', 'home'}, {"caf\303\251", 'pub'}}});

%!test
%! expected = sprintf(['Evening\nAnn: payoff 2.25, regret 0.75\n  opera     0.75\n' ...
%!                     '  football  0.25\nBob: payoff 1.5, regret 0\n  caf\303\251  1\n']);
%! assert(evalc('nashd_show({A, B}, sigma, labels)'), expected);
%! assert(evalc('nashd_show(A, B, sigma, ''labels'', labels)'), expected);
%! assert(evalc('nashd_show(cat(3, A, B), sigma.'', struct(''Labels'', labels))'), expected);
%! assert(evalc('nashd_show({int8(A), sparse(B)}, {[0.75 0.25 0], [true false]}, labels)'), ...
%!        expected);

%!test
%! expected = sprintf(['Profile 1 of 2\n  Player 1: payoff 3, regret 0\n    action 1  1\n' ...
%!                     '  Player 2: payoff 2, regret 0\n    action 1  1\n' ...
%!                     'Profile 2 of 2\n  Player 1: payoff 0, regret 2\n    action 3  1\n' ...
%!                     '  Player 2: payoff 1, regret 0\n    action 2  1\n']);
%! assert(evalc('nashd_show(A, B, {[1; 0; 0], [1; 0]; [0; 0; 1], [0; 1]})'), expected);
%! assert(evalc('nashd_show({A, B}, [1 1; 3 2])'), expected);
%! assert(evalc('nashd_show(A, B, cell(0, 2))'), sprintf('No profiles.\n'));

%!test
%! % One player, a last player with one action, and an offset.
%! assert(evalc('nashd_show({1e12 + [0.5 2]}, {[1; 0]})'), ...
%!        sprintf('Player 1: payoff 1000000000000.5, regret 1.5\n  action 1  1\n'));
%! assert(strfind(evalc('nashd_show({A, B, A}, [1 1 1])'), 'Player 3: payoff 3, regret 0') > 0);

%!test
%! odd = struct('title', '100%s \n', 'players', {{sprintf('a\nb'), '7'}}, ...
%!              'actions', {{{'%d"`\', '', 'x'}, {}}});
%! assert(strsplit(evalc('nashd_show(A, B, sigma, odd)'), "\n"), ...
%!        {'100%s \n', 'a b: payoff 2.25, regret 0.75', '  %d"`\     0.75', '  action 2  0.25', ...
%!         'Player 7: payoff 1.5, regret 0', '  action 1  1', ''});

%!function figures = shown(varargin)
%!  figures = regexp(evalc('nashd_show(varargin{:})'), '(?<=payoff |regret )[^,\s]+', 'match');
%!endfunction

%!test
%! % Rounding in the payoffs, and in sums of them, prints as 0.
%! [a, b, c] = ndgrid(0:0.1:1);
%! margin = max(0, 1 - a - b - c) - 0.1;
%! U = {a .* margin, b .* margin, c .* margin};
%! assert(unique(shown(U, nashd_pure(U))(2:2:end)), {'0'});
%! assert(shown(cat(4, U{:}), [4 4 4])(1:2:end), {'0', '0', '0'});
%! M = [0 -0.1 0.7; 0.1 0 -0.3; -0.7 0.3 0];
%! x = [3; 7; 1] / 11;
%! assert(shown(M, -M, {x, x}), {'0', '0', '0', '0'});
%! assert(shown(1e12 + M, 1e12 - M, {x, x})(2:2:end), {'0', '0'});
%! assert(isempty(strfind(evalc('nashd_show({[1 1 0]}, {[0.7; 0.3; 1 - 0.7 - 0.3]})'), 'e-')));

%!test
%! % Small figures that are real stay.
%! assert(shown({1e-20 * [1 3]}, {[1; 0]}), {'1e-20', '2e-20'});
%! assert(shown({[0.5 1.25 -1e15]}, {[1; 0; 0]}), {'0.5', '0.75'});
%! assert(shown({[0, 1e12 + [0.1 0.2]]}, {[0; 1; 0]}), {'1000000000000.1', '0.1'});
%! assert(shown(eye(2), -eye(2), {[0.5; 0.5], [0.5 + 1e-11; 0.5 - 1e-11]}){2}, '1e-11');

%!error <^nashd_show: U is a bare matrix> nashd_show(A, sigma)
%!error id=nashd:badGame nashd_show()
%!error id=nashd:badGame nashd_show({A, NaN * B}, cell(0, 2))
%!error id=nashd:badProfile nashd_show({A, B})
%!error id=nashd:badProfile nashd_show({A, B}, sigma(1))
%!error id=nashd:badProfile nashd_show({A, B}, {[1; 0], [1; 0]})
%!error id=nashd:badProfile nashd_show({A, B}, {[1; 1; 0], [1; 0]})
%!error id=nashd:badProfile nashd_show({A, B}, {[2; -1; 0], [1; 0]})
%!error id=nashd:badProfile nashd_show({A, B}, [1 3])
%!error id=nashd:badOption nashd_show({A, B}, sigma, 'Lables', labels)
%!error id=nashd:badOption nashd_show({A, B}, sigma, 'Labels', 3)
%!error id=nashd:badOption nashd_show({A, B}, sigma, struct('title', 3))
%!error id=nashd:badOption nashd_show({A, B}, sigma, struct('players', {{'Ann'}}))
%!error id=nashd:badOption nashd_show({A, B}, sigma, struct('actions', {{{'a'}}}))
%!error id=nashd:badOption nashd_show({A, B}, sigma, struct('actions', {{{'a'}, {'b'}}}))
