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
  %   For a symmetric game, sigma and labels have an entry per role, and sigma may be counts as
  %   from nashd_pure. A network of more than 30 players prints as a summary and at most 20 groups
  %   of players who share a strategy, or else a support.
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
  [game, actions, rest, copies, ranges] = take_game('nashd_show', varargin);
  copies = role_sizes(game, copies);
  if isempty(rest)
    error('nashd:badProfile', 'nashd_show: sigma is missing; call nashd_show(U, sigma)');
  end
  [profiles, are_counts] = read_profiles('nashd_show', rest{1}, actions, copies);
  if numel(rest) > 1 && is_labels(rest{2})
    rest = [rest(1), {'Labels'}, rest(2:end)];
  end
  options = parse_options('nashd_show', struct('Labels', []), rest(2:end));
  names = display_names('nashd_show', options.Labels, actions, copies);

  count = size(profiles, 1);
  if ~isempty(names.title)
    fprintf('%s\n', names.title);
  end
  if count == 0
    fprintf('No profiles.\n');
    return
  end
  most_listed = 30;
  show = @show_profile;
  if are_counts
    [payoffs, regrets] = count_figures(game{1}, actions, copies, profiles);
    show = @show_counts;
  elseif isstruct(game{1})
    [payoffs, regrets] = struct_figures(game{1}, actions, copies, ranges, profiles);
    if isempty(copies) && numel(actions) > most_listed
      show = @show_crowd;
    end
  else
    [payoffs, regrets] = shown_figures(game, actions, profiles);
  end
  for k = 1:count
    indent = '';
    if count > 1
      fprintf('Profile %d of %d\n', k, count);
      indent = '  ';
    end
    show(profiles(k, :), payoffs(k, :), regrets(k, :), names, indent);
  end
end

function show_profile(sigma, payoffs, regrets, names, indent)
  for i = 1:numel(sigma)
    fprintf('%s%s: payoff %s, regret %.3g\n', indent, names.players{i}, payoff_text(payoffs(i)), ...
            regrets(i));
    show_actions(find(sigma{i} > eps), names.actions{i}, @(a) sprintf('%.6g', sigma{i}(a)), indent);
  end
end

function show_counts(counts, payoffs, regrets, names, indent)
  for r = 1:numel(counts)
    fprintf('%s%s\n', indent, names.players{r});
    describe = @(a) sprintf('%s: payoff %s, regret %.3g', counted(counts{r}(a), 'player'), ...
                            payoff_text(payoffs{r}(a)), regrets{r}(a));
    show_actions(find(counts{r}), names.actions{r}, describe, indent);
  end
end

function show_actions(support, names, describe, indent)
  widths = cellfun(@letter_count, names(support));
  for k = 1:numel(support)
    fprintf('%s  %s%s%s\n', indent, names{support(k)}, blanks(2 + max(widths) - widths(k)), ...
            describe(support(k)));
  end
end

function count = letter_count(name)
  % Octave holds text as UTF-8, in which bytes 128 to 191 continue a letter.
  count = sum(name < 128 | name > 191);
end

%!test
%! text = evalc('nashd_show([3 0; 0 2], [2 0; 0 3], {[0.6 0.4], [0.4 0.6]})');
%! assert(numel(strfind(text, 'payoff 1.2,')), 2);
