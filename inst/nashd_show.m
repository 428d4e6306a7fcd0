function nashd_show(varargin)
  % Print each player's support, probabilities, payoff and regret.
  %
  %   nashd_show(U, sigma)
  %   nashd_show(A, B, sigma)
  %   nashd_show(..., labels)
  %   nashd_show(..., 'Labels', labels)
  %
  %   U is a game in any form that nashd_solve takes. sigma is one profile, a K-by-N cell of
  %   profiles as from nashd_enumerate, or K-by-N action numbers as from nashd_pure. A player's
  %   regret is the most that deviating would gain, in the units of U; it is 0 in an equilibrium.
  %   What is only rounding, by the rule of nashd_pure, prints as 0, and actions with
  %   probability 0 are left out.
  %
  %   Options:
  %     Labels  names, as nashd_read returns them: a struct with any of the fields title, players
  %             and actions (default: numbers)
  %
  %   Example:
  %     U = {[3 0; 0 2], [2 0; 0 3]};
  %     labels.players = {'Ann', 'Bob'};
  %     labels.actions = {{'opera', 'football'}, {'opera', 'football'}};
  %     nashd_show(U, {[0.6; 0.4], [0.4; 0.6]}, labels)
  %
  %   See also nashd_plot, nashd_regret, nashd_enumerate, nashd_read.
  [game, actions, rest] = take_game('nashd_show', varargin);
  if isempty(rest)
    error('nashd:badProfile', 'nashd_show: sigma is missing; call nashd_show(U, sigma)');
  end
  profiles = read_profiles('nashd_show', rest{1}, actions);
  if numel(rest) > 1 && is_labels(rest{2})
    rest = [rest(1), {'Labels'}, rest(2:end)];
  end
  options = parse_options('nashd_show', struct('Labels', []), rest(2:end));
  names = display_names('nashd_show', options.Labels, actions);

  count = size(profiles, 1);
  if ~isempty(names.title)
    fprintf('%s\n', names.title);
  end
  if count == 0
    fprintf('No profiles.\n');
  end
  [payoffs, regrets] = shown_figures(game, actions, profiles);
  for k = 1:count
    indent = '';
    if count > 1
      fprintf('Profile %d of %d\n', k, count);
      indent = '  ';
    end
    show_profile(profiles(k, :), payoffs(k, :), regrets(k, :), names, indent);
  end
end

function show_profile(sigma, payoffs, regrets, names, indent)
  for i = 1:numel(sigma)
    payoff = payoffs(i);
    % Six digits after those of the whole part, so that an offset does not hide the payoff.
    digits = min(15, 6 + max(0, floor(log10(abs(payoff)))));
    fprintf('%s%s: payoff %.*g, regret %.3g\n', indent, names.players{i}, digits, payoff, ...
            regrets(i));
    support = find(sigma{i} > eps).';
    widths = cellfun(@letter_count, names.actions{i}(support));
    for k = 1:numel(support)
      fprintf('%s  %s%s%.6g\n', indent, names.actions{i}{support(k)}, ...
              blanks(2 + max(widths) - widths(k)), sigma{i}(support(k)));
    end
  end
end

function count = letter_count(name)
  % Octave holds text as UTF-8, in which bytes 128 to 191 continue a letter.
  count = sum(name < 128 | name > 191);
end

%!test
%! text = evalc('nashd_show([3 0; 0 2], [2 0; 0 3], {[0.6 0.4], [0.4 0.6]})');
%! assert(numel(strfind(text, 'payoff 1.2,')), 2);
