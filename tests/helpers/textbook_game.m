function U = textbook_game(kind, n, parameter)
  % A symmetric model. N counts the players of 'entry' and 'volunteer', and is otherwise the number
  % of coins or the vector of claims, prices or bids of two players.
  switch kind
    case {'entry', 'volunteer'}
      % Action 1 is to enter or to volunteer, at the cost PARAMETER.
      acts = cell(1, n);
      [acts{:}] = ndgrid([1 0]);
      k = sum(cat(n + 1, acts{:}), n + 1);
      if strcmp(kind, 'entry')
        U = cellfun(@(a) a .* (1 ./ max(k, 1) - parameter), acts, 'UniformOutput', false);
      else
        U = cellfun(@(a) (k > 0) - parameter * a, acts, 'UniformOutput', false);
      end
      return
    case 'blotto'
      % Fields won less fields lost, of PARAMETER fields.
      bars = nchoosek(1:n + parameter - 1, parameter - 1);
      coins = diff([0 * bars(:, 1), bars, 0 * bars(:, 1) + n + parameter], 1, 2) - 1;
      A = sum(sign(permute(coins, [1 3 2]) - permute(coins, [3 1 2])), 3);
    case 'traveller'
      A = min(n(:), n) + parameter * sign(n - n(:));
    case 'bertrand'
      A = (n(:) - parameter) .* (max(n) - n(:)) .* (1 + sign(n - n(:))) / 2;
    case 'first_price'
      A = (parameter - n(:)) .* (1 + sign(n(:) - n)) / 2;
    case 'second_price'
      A = (parameter - n) .* (1 + sign(n(:) - n)) / 2;
    case 'all_pay'
      A = parameter * (1 + sign(n(:) - n)) / 2 - n(:);
    case 'attrition'
      A = parameter * (1 + sign(n(:) - n)) / 2 - min(n(:), n);
  end
  U = {A, A.'};
end
