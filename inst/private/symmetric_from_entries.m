function G = symmetric_from_entries(caller, players, labels, entries, refuse)
  % A symmetric game from its profiles, each of which must come once. Work and memory follow the
  % number of entries, however large a game the sizes describe.
  %
  % entries(r) has the columns profile, action, count and payoff, sorted by the first two, with a
  % row for each action that role r uses in each profile. A profile's counts sum to players(r).
  actions = cellfun('prodofsize', labels.actions);
  given = max([0; entries(1).profile]);
  most_named = 3;
  reach = given + most_named;
  [number, total] = deal(zeros(given, 1), 1);
  movers = zeros(size(players));
  for r = 1:numel(players)
    [census, censuses, movers(r)] = census_numbers(entries(r), players(r), actions(r), reach);
    number = number + total * census;
    total = min(total * censuses, flintmax());
  end

  describe = @(n) describe_profile(census_counts(movers, actions, n), players - movers, labels);
  [sorted, order] = sort(number);
  twice = find(diff(sorted) == 0 & sorted(2:end) < flintmax(), 1);
  missing = setdiff(0:min(total, reach) - 1, number);
  if ~isempty(twice)
    refuse('profiles %d and %d are both %s; merge their payoffs into lists of samples', ...
           order(twice + [0 1]), describe(sorted(twice)));
  elseif ~isempty(missing)
    named = arrayfun(describe, missing(1:min(end, most_named)), 'UniformOutput', false);
    refuse('the file has %d of the %s profiles; add those missing, starting with %s', ...
           given, profile_total(players, actions), strjoin(named, ', '));
  end

  symmetric_size(caller, players, actions);
  G = struct('kind', 'symmetric', 'version', 1, 'players', players, 'actions', actions);
  for r = 1:numel(players)
    % Taking a player off an action keeps the order of the censuses that use it.
    [~, order] = sort(number(entries(r).profile) + total * entries(r).action);
    G.payoffs{r} = reshape(entries(r).payoff(order), [], actions(r));
  end
end

function [numbers, censuses, movers] = census_numbers(entries, people, actions, reach)
  % The number of one role's census in each profile; Inf may stand for one beyond reach.
  %
  % A census's number does not depend on how many take the first action. So the first censuses are
  % those of a few movers, with everybody else on the first action.
  few = 1:min(people, reach);
  movers = min([numel(few), find(cumprod((actions - 1 + few) ./ few) > reach, 1)]);
  fewer = census_table(movers, actions);
  censuses = fewer(end, 2);
  passed = cumsum(fewer, 2);

  % Those on an entry's action or a later one have passed the actions since the entry before it.
  is_first = diff([0; entries.profile]) > 0;
  previous = circshift(entries.action, 1);
  previous(is_first) = 1;
  % Counts are capped so that their running sum stays exact.
  counted = cumsum(min(entries.count, movers + 1));
  ends = counted(circshift(is_first, -1));
  left = ends(entries.profile) - counted + min(entries.count, movers + 1);
  at = @(action) passed(sub2ind(size(passed), min(left, movers) + 1, action));
  steps = at(entries.action) - at(previous);
  steps(left > movers & entries.action > 1) = Inf;
  numbers = accumarray(entries.profile, steps, size(ends(:)));
end

function text = describe_profile(counts, unmoved, labels)
  counts = mat2cell(counts, 1, cellfun('prodofsize', labels.actions));
  for r = numel(counts):-1:1
    counts{r}(1) = counts{r}(1) + unmoved(r);
    used = find(counts{r});
    pairs = [num2cell(counts{r}(used)); strcat('"', labels.actions{r}(used), '"')];
    listed = sprintf('%d %s, ', pairs{:});
    parts{r} = [labels.players{r} ': ' listed(1:end - 2)];
  end
  text = ['(' strjoin(parts, '; ') ')'];
end

function text = profile_total(players, actions)
  digits = sum(arrayfun(@(p, a) sum(log10(1 + p ./ (1:a - 1))), players, actions));
  text = sprintf('%.0f', 10^digits);
  if digits > 12
    text = sprintf('about 10^%.0f', digits);
  end
end
