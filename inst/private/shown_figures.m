function [payoffs, regrets] = shown_figures(game, actions, profiles)
  % Each player's payoff and regret in K profiles, K-by-N, with 0 for what is only rounding.
  [payoffs, regrets] = deal(zeros(size(profiles)));
  for k = 1:size(profiles, 1)
    [~, regrets(k, :), deviations] = nashd_regret(game{:}, profiles(k, :));
    payoffs(k, :) = cellfun(@(p, d) p.' * d(:) / sum(p), profiles(k, :), deviations(:).');
  end
  for i = 1:numel(actions)
    table = player_table(game, actions, i);
    % Only figures far below the payoffs are worth a closer look.
    is_small = @(x) find(x ~= 0 & abs(x) <= 1e-9 * max(abs(table))).';
    if any(is_small(regrets(:, i)))
      settled = settle_ties(table);
      for k = is_small(regrets(:, i))
        regrets(k, i) = regrets(k, i) * has_regret(settled, actions, profiles(k, :), i);
      end
    end
    if any(is_small(payoffs(:, i)))
      settled = settle_ties([table; 0]);
      for k = is_small(payoffs(:, i))
        weights = cell_weights(profiles(k, :));
        if is_rounding(weights .* (settled(1:end - 1) - settled(end)))
          payoffs(k, i) = 0;
        end
      end
    end
  end
  payoffs(payoffs == 0) = 0;  % not -0
end

function table = player_table(game, actions, i)
  if numel(game) == 2
    table = game{i};
  elseif iscell(game{1})
    table = game{1}{i};
  else
    table = game{1}((i - 1) * prod(actions) + (1:prod(actions)));
  end
  table = full(double(table(:)));
end

function weights = cell_weights(sigma)
  weights = 1;
  for j = 1:numel(sigma)
    weights = kron(sigma{j} / sum(sigma{j}), weights);
  end
end

function found = has_regret(table, actions, sigma, i)
  % Gains are summed cell by cell, so that a payoff which cancels in each adds no rounding.
  table = reshape(table, prod(actions(1:i - 1)), actions(i), []);
  table = reshape(permute(table, [1 3 2]), [], actions(i));
  played = find(sigma{i} > eps);
  weights = cell_weights(sigma([1:i - 1, i + 1:end]));
  [~, best] = max(weights.' * (table - table(:, played(1))));
  gains = weights .* (table(:, best) - table(:, played)) .* sigma{i}(played).';
  found = sum(gains(:)) > 0 && ~is_rounding(gains(:));
end

function holds = is_rounding(terms)
  % Whether a sum is within what the rounding of computed probabilities leaves of its terms.
  holds = abs(sum(terms)) <= 256 * eps * sum(abs(terms));
end
