function [G, labels] = read_egta(file, text, numbers)
  % The symmetric game in EGTA JSON. Each number in the text is a place in numbers, as
  % read_game_file leaves it.
  refuse = @(template, varargin) error('nashd:badFile', ['nashd_read: ''%s''' template], ...
                                       file, varargin{:});
  document = decode(text, refuse);
  refuse = @(template, varargin) refuse([': ' template], varargin{:});
  [players, labels] = read_header(document, numbers, refuse);
  lists = role_lists(document.profiles, labels.players, refuse);
  for r = numel(players):-1:1
    refuse_entry = @(k, template, varargin) refuse(['in profile %d, role "%s" ' template], ...
                                                   k, labels.players{r}, varargin{:});
    entries(r) = read_entries(lists{r}, players(r), labels.actions{r}, numbers, refuse_entry);
  end
  G = symmetric_from_entries('nashd_read', players, labels, entries, refuse);
end

function document = decode(text, refuse)
  try
    document = jsondecode(text, 'makeValidName', false);
  catch failure
    found = regexp(failure.message, 'offset (\d+): (.*?)\.?$', 'tokens', 'once');
    if isempty(found)
      rethrow(failure);
    end
    before = [text(1:min(end, str2double(found{1}) - 1)), ' '];
    line = 1 + nnz(before(1:end - 1) == 10 | (before(1:end - 1) == 13 & before(2:end) ~= 10));
    refuse([', line %d: this is not valid JSON (%s); look for a stray comma, or a file that ' ...
            'was cut short'], line, found{2});
  end
end

function values = number_values(items, numbers)
  % A column with the value of each item of a cell; NaN for one that is not a single number.
  values = NaN(numel(items), 1);
  is_number = cellfun('isclass', items, 'double') & cellfun('prodofsize', items) == 1;
  values(is_number) = look_up(vertcat(items{is_number}), numbers);
end

function values = look_up(places, numbers)
  % null, NaN and Infinity have no place.
  values = NaN(numel(places), 1);
  values(isfinite(places)) = numbers(places(isfinite(places)));
end

function [players, labels] = read_header(document, numbers, refuse)
  keys = {'players', 'strategies', 'profiles'};
  if ~all(isfield(document, keys))
    refuse(['"%s" is missing, so this is not EGTA JSON; a game needs "players", "strategies" ' ...
            'and "profiles"'], keys{find(~isfield(document, keys), 1)});
  end
  is_map = @(x) isstruct(x) && isscalar(x) && ~isempty(fieldnames(x));
  if ~is_map(document.players) || ~is_map(document.strategies)
    refuse('"players" must map each role to its size, and "strategies" to a list of names');
  end
  [roles, order] = sort(fieldnames(document.players).');
  odd = setxor(roles, fieldnames(document.strategies));
  if ~isempty(odd)
    refuse('role "%s" is in only one of "players" and "strategies"; put it in both', odd{1});
  end
  players = number_values(struct2cell(document.players), numbers);
  players = players(order).';
  labels = struct('title', prose(document, 'title'), 'players', {roles}, 'actions', {roles}, ...
                  'comment', prose(document, 'comment'));
  for r = 1:numel(roles)
    names = document.strategies.(roles{r});
    if ~(players(r) >= 1 && players(r) == floor(players(r)))
      refuse('the size of role "%s" must be a whole number of at least 1, without quotes', ...
             roles{r});
    elseif ~iscellstr(names) || isempty(names)
      refuse('the strategies of role "%s" must be a list of names in quotes', roles{r});
    end
    names = sort(names(:).');
    twice = find(strcmp(names(1:end - 1), names(2:end)), 1);
    if ~isempty(twice)
      refuse('role "%s" has two strategies named "%s"; rename one', roles{r}, names{twice});
    end
    labels.actions{r} = names;
  end
end

function text = prose(document, key)
  text = '';
  if isfield(document, key) && ischar(document.(key))
    text = document.(key);
  end
end

function lists = role_lists(profiles, roles, refuse)
  % For each role, a column cell with its list of triples in each profile.
  lists = repmat({cell(0, 1)}, size(roles));
  if isempty(profiles)
    return
  elseif iscell(profiles)
    % jsondecode joins objects only if their keys come in one order.
    try
      assert(all(cellfun('isclass', profiles, 'struct') & cellfun('prodofsize', profiles) == 1));
      profiles = vertcat(profiles{:});
    catch failure
      for k = 1:numel(profiles)
        check_roles(profiles{k}, k, roles, refuse);
      end
      rethrow(failure);
    end
  end
  check_roles(profiles(1), 1, roles, refuse);
  for r = 1:numel(roles)
    lists{r} = {profiles.(roles{r})}.';
  end
end

function check_roles(profile, k, roles, refuse)
  if ~(isstruct(profile) && isscalar(profile))
    refuse('profile %d must map each role to a list of [strategy, count, payoff]', k);
  end
  unknown = setdiff(fieldnames(profile), roles);
  absent = roles(~isfield(profile, roles));
  if ~isempty(unknown)
    refuse('profile %d has the role "%s", which "players" lacks', k, unknown{1});
  elseif ~isempty(absent)
    refuse('profile %d lacks the role "%s"; give every role in every profile', k, absent{1});
  end
end

function entries = read_entries(lists, players, names, numbers, refuse)
  % One role's triples, as symmetric_from_entries takes them.
  layout = 'must have a list of triples [strategy, count, payoff]';
  bad = find(~cellfun('isclass', lists, 'cell') | cellfun('isempty', lists), 1);
  if ~isempty(bad)
    refuse(bad, layout);
  end
  profile = owners(cellfun('prodofsize', lists));
  triples = vertcat(cell(0, 1), lists{:});
  bad = find(~cellfun('isclass', triples, 'cell') | cellfun('prodofsize', triples) ~= 3, 1);
  if ~isempty(bad)
    refuse(profile(bad), layout);
  end
  triples = reshape(vertcat(cell(0, 1), triples{:}), 3, []).';
  bad = find(~cellfun('isclass', triples(:, 1), 'char'), 1);
  if ~isempty(bad)
    refuse(profile(bad), layout);
  end

  [~, action] = ismember(triples(:, 1), names);
  count = number_values(triples(:, 2), numbers);
  payoff = sample_means(triples(:, 3), numbers);
  faults = {action == 0, 'plays "%s", which "strategies" lacks'
            ~(count >= 0 & count == floor(count)), 'has a count for "%s" that is no whole number'
            count > 0 & ~isfinite(payoff), ...
            'has no payoff for "%s"; give a finite number, or a list of them'};
  for k = 1:size(faults, 1)
    bad = find(faults{k, 1}, 1);
    if ~isempty(bad)
      refuse(profile(bad), faults{k, 2}, triples{bad, 1});
    end
  end
  table = sortrows([profile, action(:), count, payoff], [1 2]);
  bad = find(all(diff(table(:, 1:2), 1, 1) == 0, 2), 1);
  if ~isempty(bad)
    refuse(table(bad, 1), 'lists "%s" twice; give it one triple', names{table(bad, 2)});
  end
  totals = accumarray(profile, count, size(lists));
  bad = find(totals ~= players, 1);
  if ~isempty(bad)
    refuse(bad, 'has %d player(s) instead of %d; counts include the player who is paid', ...
           totals(bad), players);
  end
  table = table(table(:, 3) > 0, :);
  entries = struct('profile', table(:, 1), 'action', table(:, 2), 'count', table(:, 3), ...
                   'payoff', table(:, 4));
end

function means = sample_means(items, numbers)
  % NaN for an item that is not a number or a list of numbers.
  means = number_values(items, numbers);
  sizes = cellfun('prodofsize', items);
  is_list = cellfun('isclass', items, 'double') & sizes > 1 & cellfun('size', items, 1) == sizes;
  if any(is_list)
    samples = look_up(vertcat(items{is_list}), numbers);
    sizes = sizes(is_list);
    list = owners(sizes);
    % Measured from the first sample, so that equal samples have exactly that mean.
    first = samples(cumsum(sizes) - sizes + 1);
    means(is_list) = first + accumarray(list, samples ./ sizes(list) - first(list) ./ sizes(list));
  end
end
