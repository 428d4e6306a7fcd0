function [U, symmetric] = tied_game(seed)
  % A small seeded game whose payoffs take few values. SYMMETRIC tells whether its players are
  % interchangeable. The kinds come in turn: a win/draw/loss table, then a symmetric and a general
  % game of two players, and the same of three.
  kind = mod(seed, 5);
  levels = 2 + mod(floor(seed / 5), 3);
  players = 2 + (kind >= 3);
  actions = 2 + mod(floor(seed / 15), 12 - 3 * players);
  U = cellfun(@(u) floor(levels * u), nashd_random(repmat(actions, 1, players), 'Seed', seed), ...
              'UniformOutput', false);
  symmetric = any(kind == [0 1 3]);
  A = U{1};
  switch kind
    case 0
      U = {sign(A - A.'), sign(A.' - A)};
    case 1
      U = {A, A.'};
    case 3
      A = max(A, permute(A, [1 3 2]));
      U = {A, permute(A, [2 1 3]), permute(A, [3 2 1])};
  end
end
