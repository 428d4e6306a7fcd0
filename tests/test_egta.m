% EGTA JSON in nashd_read and nashd_write.

%!shared text, game, names
%! text = ['{"strategies": {"z-1": ["only"], "a b": ["hawk: 2.0", "dove"]},' "\n" ...
%!         '"players": {"z-1": 1, "a b": 2}, "profiles": [' "\n" ...
%!         '{"z-1": [["only", 1, 7]], "a b": [["hawk: 2.0", 2, [-1, -2, -6]]]},' "\n" ...
%!         '{"a b": [["hawk: 2.0", 1, [2]], ["dove", 1, 0]], "z-1": [["only", 1, 8]]},' "\n" ...
%!         '{"z-1": [["only", 1, 9e0]], "a b": [["dove", 2, [0.1, 0.1, 0.1]]]}]}'];
%! game = struct('kind', 'symmetric', 'version', 1, 'players', [2 1], 'actions', [2 1], ...
%!               'payoffs', {{[0.1 2; 0 -3], [9; 8; 7]}});
%! names = struct('title', '', 'players', {{'a b', 'z-1'}}, ...
%!                'actions', {{{'dove', 'hawk: 2.0'}, {'only'}}}, 'comment', '');

%!function [G, labels, text] = written_and_read(G, varargin)
%!  file = [tempname() '.JSON'];
%!  nashd_write(file, G, varargin{:});
%!  remove = onCleanup(@() delete(file));
%!  [G, labels] = nashd_read(file);
%!  text = fileread(file);
%!endfunction

%!function assert_bad(text, varargin)
%!  assert_refusal(@() read_game_text(text), 'nashd:badFile', 'nashd_read: ', varargin{:});
%!endfunction

%!test
%! assert(nthargout(1:2, @read_game_text, text), {game, names});
%! assert(read_game_text(strrep(text, '[["dove", 2,', '[["hawk: 2.0", 0, null], ["dove", 2,')), ...
%!        game);
%! assert(read_game_text(['{"type": "game.1", "more": [1, {"x": null}], ' text(2:end)]), game);

%!test  % encodings
%! accented = strrep(text, 'dove', "d\303\251j\303\240");
%! for encoding = {'UTF-8', 'UTF-16LE', 'UTF-16BE', 'UTF-32LE', 'UTF-32BE', 'CP1252'}
%!   for mark = {'', " \r\n", "\357\273\277"}(1:3 - strcmp(encoding{1}, 'CP1252'))
%!     [G, labels] = read_game_text(unicode2native([mark{1}, accented], encoding{1}));
%!     assert({G, labels.actions{1}{1}}, {game, "d\303\251j\303\240"});
%!   end
%! end

%!test  % broken files
%! for fault = {'"players"', '"people"', '"players" is missing'
%!              '"z-1": 1,', '"z-1": 1.5,', 'size of role "z-1"'
%!              '"z-1": 1,', '"z-1": "1",', 'size of role "z-1"'
%!              '"z-1": 1,', '', 'role "z-1" is in only one'
%!              '{"z-1": 1, "a b": 2}', '[1, 2]', 'must map'
%!              '["only"],', '[],', 'strategies of role "z-1"'
%!              '["only"],', '["only", "only"],', 'two strategies named "only"'
%!              '["only"],', '["only", "x"],', 'starting with (a b: 2 "dove"; z-1: 1 "x")'
%!              '"z-1": [["only", 1, 9e0]], ', '', 'profile 3 lacks the role "z-1"'
%!              '"z-1": [["only", 1, 9e0]]', '"y": 1', 'profile 3 has the role "y"'
%!              '"profiles": [', '"profiles": [3, ', 'profile 1 must map'
%!              '[["only", 1, 8]]', '[]', 'profile 2, role "z-1" must have'
%!              '[["only", 1, 8]]', '["only", 1, 8]', 'triples'
%!              '["only", 1, 8]', '["only", 1]', 'triples'
%!              '["only", 1, 8]', '[1, "only", 8]', 'triples'
%!              '["only", 1, 8]', '["other", 1, 8]', 'plays "other"'
%!              '["only", 1, 8]', '["only", -1, 8]', 'count for "only"'
%!              '["only", 1, 8]', '["only", 2, 8]', 'has 2 player(s) instead of 1'
%!              '["dove", 1, 0]', '["hawk: 2.0", 1, 0]', 'lists "hawk: 2.0" twice'
%!              '["dove", 2,', '["hawk: 2.0", 2,', '1 and 3 are both (a b: 2 "hawk: 2.0"; z-1: 1'
%!              '9e0', '9e999', 'line 5: a number is too large'
%!              '9e0', '9 9', 'line 5: this is not valid JSON'
%!              '9e0', '9.1.1', 'line 5'
%!              '9e0', repmat('[', 1, 1e6), 'nested'
%!              '"dove"]', '"dove\u0000"]', 'NUL'
%!              '9e0', "9\0", 'NUL'}.'
%!   assert_bad(strrep(text, fault{1:2}), fault{3});
%! end
%! for payoff = {'null', 'NaN', '-Infinity', '[]', '[1, null]', '"9"', 'true', '[[1, 2]]', '{}'}
%!   assert_bad(strrep(text, '9e0', payoff{1}), 'profile 3, role "z-1" has no payoff for "only"');
%! end
%! assert_bad(['// a note' "\n" text], 'comment');
%! for last = 1:numel(text) - 1
%!   assert_bad(text(1:last));
%! end

%!test  % a huge claim costs no more than the file
%! strategies = ['"s0"', sprintf(', "t%d"', 1:5000)];
%! header = ['{"players": {"r": 1000000000}, "strategies": {"r": [' strategies ']}, "profiles": '];
%! assert_bad([header '[]}'], '0 of the about 10^', ...
%!            '(r: 1000000000 "s0"), (r: 999999999 "s0", 1 "t1")');
%! assert_bad([header '[{"r": [["t7", 1e9, 0]]}, {"r": [["s0", 1e9, 0]]}, ' ...
%!                    '{"r": [["t8", 1e9, 0]]}]}'], ...
%!            'starting with (r: 999999999 "s0", 1 "t1")');
%! assert_refusal(@() read_game_text(['{"players": {"r": 1e9}, "strategies": {"r": ["s"]}, ' ...
%!                                    '"profiles": [{"r": [["s", 1e9, 0]]}]}']), 'nashd:tooLarge');

%!test  % whichever profile is left out is the one named
%! [~, ~, whole] = written_and_read(seeded_symmetric([3 2], [3 2], 1));
%! lines = strsplit(whole, "\n");
%! for k = find(strncmp(lines, '{"Role', 6))(1:end - 1)
%!   named = regexprep(lines{k}, ...
%!                     {'\[("\d"), (\d), [^]]*\]', '\], "', '[][{}]|,$', '"?(Role \d)"'}, ...
%!                     {'$2 $1', '; ', '', '$1'});
%!   assert_bad(strjoin(lines([1:k - 1, k + 1:end]), "\n"), '29 of the 30', ['with (' named ')']);
%! end

%!test  % games come back exactly, whatever the order of the profiles
%! for shape = {1, 1; 1, 12; 7, 1; 5, 4; 300, 2; [2 3], [11 2]; [1 2 1], [2 1 3]; ones(1, 11), ...
%!              [2 3, ones(1, 9)]}.'
%!   G = seeded_symmetric(shape{:}, 1);
%!   G.payoffs{1} = G.payoffs{1} .* 10.^round(300 * flipud(G.payoffs{1}));
%!   [H, ~, whole] = written_and_read(G);
%!   assert(H, G);
%!   profiles = regexp(whole, '^\{"Role[^\n]*\}', 'match', 'lineanchors');
%!   assert(read_game_text([regexp(whole, '.*"profiles": \[', 'match', 'once'), ...
%!                          strjoin(fliplr(profiles), ','), ']}']), G);
%! end
%! edges = [-0; realmax; -realmin; 5e-324; 1e22; 0.1 + 0.2].';
%! assert(num2hex(written_and_read({edges}).payoffs{1}), num2hex(edges));
%! for U = {nashd_random([2 11 3]), seeded_network([2 3 2], 1)}
%!   assert(nashd_expand(written_and_read(U{1})), nashd_expand(U{1}));
%! end

%!test  % names
%! labels = struct('title', "two\nlines", 'players', {{'', '1 "%s" \'}}, 'comment', '\u0000', ...
%!                 'actions', {{{"\t\\n", "\303\251\360\237\230\200"}, {'{[1e5'}}});
%! [G, back, whole] = written_and_read(game, 'Labels', labels);
%! assert(isequal({G, back}, {game, labels}) && all(whole < 128));
%! [G, back] = written_and_read(game, 'Labels', struct('players', {{'b', 'a'}}));
%! assert({G.players, back.players, back.actions}, {[1 2], {'a', 'b'}, {{'1'}, {'1', '2'}}});
%! for bad = {{'a', 'a'}, {'a', "b\0"}, {'a', 'b', 'c'}}
%!   assert_refusal(@() written_and_read(game, 'Labels', struct('players', bad)), ...
%!                  'nashd:badOption');
%! end

%!test  % the labels of roles serve a table's format too, and a refusal leaves a file whole
%! [folder, remove] = scratch_folder();
%! file = fullfile(folder, 'game.nfg');
%! nashd_write(file, game, 'Labels', names);
%! [U, labels] = nashd_read(file);
%! assert({U, labels.players, labels.actions}, ...
%!        {nashd_expand(game), {'a b 1', 'a b 2', 'z-1'}, names.actions([1 1 2])});
%! file = fullfile(folder, 'game.json');
%! nashd_write(file, game);
%! assert_refusal(@() nashd_write(file, rmfield(game, 'players')), 'nashd:badGame');
%! assert({nashd_read(file), numel(readdir(folder))}, {game, 4});

%!testif ; ~isempty(getenv('NASHD_CORPUS'))
%! % Deviation payoffs, summed straight from the file's profiles.
%! for name = {'hard_nash', 'hard_scarf', 'double_auction'}
%!   file = fullfile(getenv('NASHD_CORPUS'), 'games', 'egta', [name{1} '.json']);
%!   [G, labels] = nashd_read(file);
%!   sigma = seeded_profile(G.actions, 1);
%!   expected = cellfun(@(p) 0 * p, sigma, 'UniformOutput', false);
%!   profiles = jsondecode(fileread(file)).profiles;
%!   if isstruct(profiles)
%!     profiles = num2cell(profiles);
%!   end
%!   for profile = profiles.'
%!     [chance, gains] = deal(prod(gamma(G.players + 1)), ...
%!                            cellfun(@(p) 0 * p, sigma, 'UniformOutput', false));
%!     for r = 1:numel(sigma)
%!       for triple = [profile{1}.(labels.players{r}){:}]
%!         [a, count] = deal(strcmp(triple{1}, labels.actions{r}), triple{2});
%!         chance = chance * sigma{r}(a)^count / gamma(count + 1);
%!         gains{r}(a) = sum(triple{3}) / numel(triple{3}) * count / (G.players(r) * sigma{r}(a));
%!       end
%!     end
%!     expected = cellfun(@(sum, gain) sum + chance * gain, expected, gains, 'UniformOutput', ...
%!                        false);
%!   end
%!   assert(nthargout(3, @nashd_regret, G, sigma), expected, 1e-9);
%!   assert(nthargout(3, @nashd_solve, G).status, 'converged');
%!   assert(isequal(nthargout(1:2, @written_and_read, G, 'Labels', labels), {G, labels}));
%! end

%!test  % stray bytes outside a string
%! for stray = {char(255), char([226 128 156])}
%!   assert_refusal(@() read_game_text(['{"players":' char(10) stray{1} '}']), 'nashd:badFile', ...
%!                  'line 2', 'plain quotes');
%! end
