function G = nashd_symmetric(players, actions, payoff, varargin)
  % NASHD_SYMMETRIC  A game in which the players of each role are interchangeable.
  %
  %   G = NASHD_SYMMETRIC(PLAYERS, ACTIONS, PAYOFF)
  %
  %   PLAYERS and ACTIONS have an entry per role. PAYOFF is a function handle, or a cell
  %   with one per role. It takes a K-by-sum(ACTIONS) matrix, each row of which counts
  %   the OTHER players on each action of each role, and returns K-by-ACTIONS(r) payoffs,
  %   one for each action of a player in role r. It is called on blocks of rows.
  %
  %   G is a plain struct that goes wherever a game does, and can be saved and loaded.
  %   For it, SIGMA, INFO.payoffs and INFO.regrets have an entry per role, and EPS is
  %   what one player gains by deviating alone.
  %
  %   A role of P players with A actions has nchoosek(P + A - 2, A - 1) rows, times the
  %   like number for each other role. They must fit in memory. There may be 64 roles of
  %   up to a million players each, and 100,000 actions in all. There are no options.
  %
  %   Example:
  %     % Volunteering costs 0.2, and everybody gets 1 if anybody volunteers.
  %     G = nashd_symmetric(1000, 2, @(C) [0.8 + 0 * C(:, 1), C(:, 1) > 0]);
  %     nashd_show(G, nashd_solve(G))
  %
  %   See also NASHD_NETWORK, NASHD_EXPAND, NASHD_SOLVE, NASHD_READ.
  if nargin < 3
    refuse('give the numbers of players and of actions, and a payoff function');
  elseif nargin > 3
    error('nashd:badOption', ...
          'nashd_symmetric: called with too many arguments; this function takes no options');
  end
  players = read_counts(players, 'players');
  actions = read_counts(actions, 'actions');
  roles = numel(players);
  if numel(actions) ~= roles
    refuse('players has %d entries but actions has %d; give both one per role', ...
           roles, numel(actions));
  end
  if ~iscell(payoff)
    payoff = repmat({payoff}, 1, roles);
  end
  if numel(payoff) ~= roles || ~all(cellfun(@(f) isa(f, 'function_handle'), payoff))
    refuse('payoff must be a function handle, or a cell with one for each of the %d role(s)', ...
           roles);
  end

  rows = symmetric_size('nashd_symmetric', players, actions);
  G = struct('kind', 'symmetric', 'version', 1, 'players', players, 'actions', actions);
  try
    G.payoffs = arrayfun(@(r) tabulate_role(G, r, rows(r), payoff{r}), 1:roles, ...
                         'UniformOutput', false);
  catch failure
    rethrow_identified(failure, 'nashd_symmetric', 'use fewer players or actions');
  end
end

function refuse(template, varargin)
  error('nashd:badGame', ['nashd_symmetric: ' template], varargin{:});
end

function counts = read_counts(counts, name)
  if ~(isnumeric(counts) && isreal(counts) && isvector(counts) && ~isempty(counts) && ...
       all(counts >= 1 & counts == floor(counts) & isfinite(counts)))
    refuse('%s must be a vector of whole numbers of at least 1, one per role', name);
  end
  counts = full(double(counts(:).'));
end

function payoffs = tabulate_role(G, r, rows, payoff)
  counts_per_block = 2^22;
  block = ceil(counts_per_block / sum(G.actions));
  others = G.players - ((1:numel(G.players)) == r);
  payoffs = zeros(rows, G.actions(r));
  for first = 1:block:rows
    range = first:min(first + block - 1, rows);
    payoffs(range, :) = call_payoff(payoff, census_counts(others, G.actions, range - 1), r, ...
                                    G.actions(r));
  end
end

function values = call_payoff(payoff, C, r, actions)
  try
    values = payoff(C);
  catch failure
    refuse('the payoff function of role %d failed on a %d-by-%d matrix of counts: %s', ...
           r, size(C), failure.message);
  end
  if ~((isnumeric(values) || islogical(values)) && isreal(values))
    refuse('the payoff function of role %d must return real numbers', r);
  elseif ~isequal(size(values), [size(C, 1), actions])
    refuse(['the payoff function of role %d returned an array of size %s for %d row(s) of ' ...
            'counts; return %d-by-%d, with a column per own action'], ...
           r, mat2str(size(values)), size(C, 1), size(C, 1), actions);
  end
  values = full(double(values));
  [row, action] = find(~isfinite(values), 1);
  if ~isempty(row)
    refuse(['the payoff function of role %d returned %g for action %d when the others'' counts ' ...
            'are %s; return finite numbers, and remember that the counts leave the player out'], ...
           r, values(row, action), action, mat2str(C(row, :)));
  end
end

%!demo
%! % The more bystanders there are, the less likely it is that anybody helps.
%! for players = [2 10 100 1000]
%!   G = nashd_symmetric(players, 2, @(C) [0.8 + 0 * C(:, 1), C(:, 1) > 0]);
%!   sigma = nashd_solve(G);
%!   fprintf('%4d players: nobody helps with probability %.3f\n', players, sigma{1}(2)^players);
%! end

%!test
%! G = nashd_symmetric(50, 2, @(C) [0.8 + 0 * C(:, 1), C(:, 1) > 0]);
%! assert(nashd_solve(G){1}(2), 0.2^(1 / 49), 1e-9);

%!error id=nashd:badGame nashd_symmetric(3, 2, @(C) C(:, 1))
