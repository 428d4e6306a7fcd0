function gamut_check_size(p)
  % Refuse, before anything is allocated, a game of p.players and p.actions that cannot be held.
  most_players = 64;
  most_actions = 100000;
  if p.players > most_players
    refuse(p, sprintf('%d players are more than the limit of %d', p.players, most_players));
  end
  counts = p.actions .* ones(1, p.players);
  if sum(counts) > most_actions
    refuse(p, sprintf('%d actions in all are more than the limit of %d', ...
                      sum(counts), most_actions));
  end
  [arrays, kept] = count_arrays(p.mode.owner, p.players);
  if p.mode.rescales
    % A new array for each player, and those of the formula.
    arrays = max(arrays, kept + p.players + 3);
  end
  bytes = 8 * prod(counts) * arrays;
  surely_fits = 2^27;
  if bytes > surely_fits && bytes > free_memory()
    refuse(p, sprintf('%.3g profiles need %.3g GB, more memory than is free', ...
                      prod(counts), bytes / 1e9));
  end
end

function [count, kept] = count_arrays(class, players)
  % The most arrays with an entry for each profile that the rule of a class holds at once, as
  % measured, and how many of them it returns.
  kept = players;
  switch class
    case {'CoordinationGame', 'CollaborationGame'}
      [count, kept] = deal(2, 1);
    case 'DispersionGame'
      [count, kept] = deal(4.25, 1);
    case {'RandomZeroSum', 'MinimumEffortGame', 'NPlayerChicken', 'NPlayerPrisonersDilemma', ...
          'RandomCompoundGame', 'RandomLEG', 'BidirectionalLEG', 'UniformLEG'}
      count = players + 0.5;
    case {'RandomGame', 'RandomGraphicalGame', 'ArmsRace', 'GrabTheDollar', 'TravelersDilemma'}
      count = players + 1.25;
    case {'BertrandOligopoly', 'CournotDuopoly', 'LocationGame', 'MajorityVoting'}
      count = players + 2.25;
    case 'WarOfAttrition'
      count = players + 3.25;
    otherwise
      count = players + 4.25;
  end
end

function refuse(p, problem)
  error('nashd:tooLarge', 'nashd_gamut: %s: %s; ask for fewer players or actions', ...
        p.mode.owner, problem);
end
