function [profiles, are_counts] = read_profiles(caller, given, actions, copies)
  % Check one or more profiles, and return them as a K-by-N cell of columns.
  %
  % given is such a cell, a single profile, or K-by-N action numbers. actions holds each player's
  % number of actions. If copies holds the sizes of roles, given may also count the players on each
  % action, as from nashd_pure; the columns then hold those counts.
  players = numel(actions);
  if iscell(given) && iscolumn(given) && numel(given) == players
    given = given.';
  end
  is_matrix = isnumeric(given) && isreal(given) && ismatrix(given);
  are_counts = is_matrix && ~isempty(copies) && size(given, 2) == sum(actions) && ...
               ~(all(actions == 1) && all(given(:) == 1));
  if are_counts
    columns = read_counts(caller, full(double(given)).', actions, copies);
  elseif ~(iscell(given) || is_matrix) || ~ismatrix(given) || size(given, 2) ~= players
    holders = {'role, or a matrix of counts as from nashd_pure', 'player'};
    error('nashd:badProfile', ['%s: sigma must be a cell with %d column(s), holding a vector ' ...
                               'of probabilities for each %s'], ...
          caller, players, holders{1 + isempty(copies)});
  elseif iscell(given)
    columns = read_strategies(caller, given.', actions(:));
  else
    columns = read_actions(caller, full(double(given)), actions);
  end
  profiles = mat2cell(columns, actions, ones(1, size(given, 1))).';
end

function counts = read_counts(caller, counts, actions, copies)
  role = owners(actions);
  for r = 1:numel(actions)
    own = counts(role == r, :);
    k = find(sum(own, 1) ~= copies(r) | any(own < 0 | own ~= floor(own), 1), 1);
    if ~isempty(k)
      error('nashd:badProfile', ['%s: row %d of sigma must count the %d player(s) of role %d ' ...
                                 'in whole numbers; give probabilities in a cell'], ...
            caller, k, copies(r), r);
    end
  end
end

function columns = read_actions(caller, given, actions)
  [k, i] = find(~(given >= 1 & given <= actions & given == floor(given)), 1);
  if ~isempty(k)
    error('nashd:badProfile', ['%s: sigma(%d, %d) must be an action number from 1 to %d; ' ...
                               'give probabilities in a cell'], caller, k, i, actions(i));
  end
  columns = zeros(sum(actions), size(given, 1));
  columns(given + cumsum(actions) - actions + sum(actions) * (0:size(given, 1) - 1).') = 1;
end

function columns = read_strategies(caller, given, actions)
  % given has a row per player. The tolerances are those of the compiled functions.
  is_valid = (cellfun(@isnumeric, given) | cellfun('islogical', given)) & ...
             cellfun('isreal', given) & cellfun(@isvector, given) & ...
             cellfun('prodofsize', given) == actions;
  if all(is_valid(:))
    is_odd = ~cellfun('isclass', given, 'double') | cellfun('size', given, 2) > 1;
    given(is_odd) = cellfun(@(x) double(x(:)), given(is_odd), 'UniformOutput', false);
    columns = reshape(full(vertcat(given{:})), sum(actions), size(given, 2));
    by_player = sparse(owners(actions), 1:sum(actions), 1);
    is_valid = abs(by_player * columns - 1) <= 1e-6 & by_player * double(columns < -1e-12) == 0;
  end
  [i, k] = find(~is_valid, 1);
  if ~isempty(i)
    error('nashd:badProfile', ['%s: sigma{%d, %d} is not a strategy; give a vector of %d ' ...
                               'probabilities that sum to 1'], caller, k, i, actions(i));
  end
  columns = max(columns, 0);
end
