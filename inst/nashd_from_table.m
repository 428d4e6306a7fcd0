function U = nashd_from_table(actions, payoffs, varargin)
  % Build a game from a table with one row per profile.
  %
  %   U = nashd_from_table(actions, payoffs)
  %
  %   actions  K-by-N: actions(k, i) is player i's action in row k, counted from 1
  %   payoffs  K-by-N: payoffs(k, i) is player i's payoff in row k
  %   U        a 1-by-N cell, with U{i}(a1, ..., aN) the payoff of player i
  %
  %   The rows may come in any order. A player's largest action number is that player's number
  %   of actions, and every profile must occur once: nashd:badGame names those that are missing
  %   or repeated. A table too large for the memory left raises nashd:outOfMemory. There are
  %   no options.
  %
  %   The MATLAB solver npg(M, P) takes the numbers of actions M and a table P in which the LAST
  %   player's action changes fastest. reshape lets the FIRST change fastest, and so gives
  %   another game without complaint. The second example lists the profiles in npg's order.
  %
  %   Example:
  %     % A spreadsheet with the columns action 1, action 2, payoff 1, payoff 2:
  %     T = [1 1 3 3; 2 2 1 1; 1 2 0 5; 2 1 5 0];
  %     U = nashd_from_table(T(:, 1:2), T(:, 3:4))
  %     % The arguments of npg(M, P):
  %     M = [2 3];
  %     P = [11 -11; 12 -12; 13 -13; 21 -21; 22 -22; 23 -23];
  %     columns = cell(1, numel(M));
  %     [columns{end:-1:1}] = ind2sub(fliplr(M), (1:prod(M)).');
  %     U = nashd_from_table([columns{:}], P)
  %
  %   See also nashd_read, nashd_write, nashd_solve.
  if nargin < 2
    refuse('give two tables, as in nashd_from_table(T(:, 1:N), T(:, N + 1:end))');
  elseif nargin > 2
    error('nashd:badOption', ...
          'nashd_from_table: called with too many arguments; this function takes no options');
  end
  try
    U = build_game(as_table(actions, 'actions'), as_table(payoffs, 'payoffs'));
  catch failure
    rethrow_identified(failure, 'nashd_from_table', 'free some, or use a smaller table');
  end
end

function U = build_game(actions, payoffs)
  check_entries(actions, payoffs);
  counts = max(actions, [], 1);
  cells = 1 + (actions - 1) * strides(counts).';
  if numel(cells) ~= prod(counts) || any(accumarray(cells, 1) ~= 1)
    faults = [repeated_profiles(actions), missing_profiles(actions, cells, counts)];
    refuse('%s; give each profile exactly one row', strjoin(faults, ', and '));
  end
  U = cell(1, numel(counts));
  for i = 1:numel(counts)
    U{i} = zeros([counts 1]);
    U{i}(cells) = payoffs(:, i);
  end
end

function refuse(template, varargin)
  error('nashd:badGame', ['nashd_from_table: ' template], varargin{:});
end

function values = as_table(values, name)
  if ~(isnumeric(values) || islogical(values)) || ~isreal(values) || ~ismatrix(values) || ...
      isempty(values)
    refuse('%s is not a matrix of real numbers; give a row per profile and a column per player', ...
           name);
  end
  values = full(double(values));
end

function check_entries(actions, payoffs)
  if ~isequal(size(actions), size(payoffs))
    refuse(['actions is %d-by-%d but payoffs is %d-by-%d; give both a row per profile and a ' ...
            'column per player (help nashd_from_table shows how to list the profiles)'], ...
           size(actions), size(payoffs));
  end
  [row, player] = find(~(actions >= 1 & actions <= flintmax() & actions == floor(actions)), 1);
  if ~isempty(row)
    refuse(['actions(%d, %d) is %g; number each player''s actions 1, 2, 3, ... ' ...
            '(add 1 if they count from 0)'], row, player, actions(row, player));
  end
  [row, player] = find(~isfinite(payoffs), 1);
  if ~isempty(row)
    refuse('payoffs(%d, %d) is %g; use finite numbers', row, player, payoffs(row, player));
  end
end

function steps = strides(counts)
  % The cap keeps an absurd table from overflowing; no table that is accepted reaches it.
  steps = min(cumprod([1, counts(1:end - 1)]), flintmax());
end

function fault = repeated_profiles(actions)
  [profiles, ~, group] = unique(actions, 'rows');
  repeated = find(accumarray(group(:), 1) > 1);
  names = cell(1, min(numel(repeated), most_named()));
  for k = 1:numel(names)
    places = find(group == repeated(k), 2);
    names{k} = sprintf('%s in rows %d and %d', profile_name(profiles(repeated(k), :)), places);
  end
  fault = list_fault('repeated', names, numel(repeated));
end

function fault = missing_profiles(actions, cells, counts)
  % The first gaps lie among the first cells, so a huge action number costs no memory.
  gaps = setdiff(1:min(prod(counts), numel(cells) + most_named()), cells);
  names = cell(1, min(numel(gaps), most_named()));
  for k = 1:numel(names)
    names{k} = profile_name(1 + mod(floor((gaps(k) - 1) ./ strides(counts)), counts));
  end
  fault = list_fault('missing', names, prod(counts) - size(unique(actions, 'rows'), 1));
end

function count = most_named()
  count = 5;
end

function name = profile_name(profile)
  name = ['[' strtrim(sprintf('%d ', profile)) ']'];
end

function fault = list_fault(kind, names, total)
  % A cell with one clause, or with none if there is nothing to name.
  fault = {};
  if total > numel(names)
    names{end + 1} = '...';
  end
  if total > 0
    fault = {sprintf('%.15g profile(s) %s: %s', total, kind, strjoin(names, ', '))};
  end
end

%!test
%! assert(nashd_from_table([2 1; 1 1], [3 4; 1 2]), {[1; 3], [2; 4]});
