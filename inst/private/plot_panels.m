function panels = plot_panels(request)
  % What each panel of nashd_plot shows of the profiles: a title, the names of actions, and their
  % probabilities with a column for each bar or lambda. across says what the columns are.
  %
  % A panel is a player or a role. A crowd gets a panel for each profile, with the players side by
  % side; or, for a branch or a long list, one panel with the mean over the players.
  most_crowds = 3;
  [count, players] = size(request.profiles);
  panel = @(title, names, probabilities, across) ...
          struct('title', title, 'names', {names}, 'probabilities', probabilities, ...
                 'across', across);
  if ~request.is_crowd
    for i = players:-1:1
      panels(i) = panel(request.names.players{i}, request.names.actions{i}, ...
                        [request.profiles{:, i}], 'profile');
    end
    return
  end
  [names, action, player] = shared_actions(request.names.actions);
  by_player = @(k) sparse(action, player, vertcat(request.profiles{k, :}), numel(names), players);
  if count > most_crowds || ~isempty(request.lambda)
    means = arrayfun(@(k) full(mean(by_player(k), 2)), 1:count, 'UniformOutput', false);
    panels = panel(sprintf('Mean of %d players', players), names, [means{:}], 'profile');
    return
  end
  for k = count:-1:1
    heading = sprintf('%d players', players);
    if count > 1
      heading = sprintf('Profile %d of %d', k, count);
    end
    panels(k) = panel(heading, names, by_player(k), 'player');
  end
end

function [names, action, player] = shared_actions(lists)
  % Actions of different players count as one if they have one name. If that leaves more names than
  % colours, and numbers would leave fewer, they go by number.
  sizes = cellfun('prodofsize', lists);
  player = owners(sizes);
  names = [lists{:}];
  [~, first, action] = unique(names, 'first');
  [first, ~, action] = unique(first(action));
  names = names(first);
  if numel(names) > max([sizes, size(plot_colours(), 1)])
    before = cumsum(sizes(:)) - sizes(:);
    action = (1:numel(player)).' - before(player);
    names = arrayfun(@(a) sprintf('action %d', a), 1:max(sizes), 'UniformOutput', false);
  end
end
