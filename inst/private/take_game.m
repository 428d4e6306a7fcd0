function [game, actions, rest, copies, ranges] = take_game(caller, args)
  % Split a game in any form from the arguments that follow it, and check it.
  %
  %   game                     the one or two arguments that hold it, to be passed on as game{:}
  %   actions, copies, ranges  for each player or role: its numbers of actions and of members, and
  %                            its payoff range
  is_table = @(x) isnumeric(x) || islogical(x);
  is_pair = numel(args) > 1 && is_table(args{1}) && ismatrix(args{1}) && is_table(args{2});
  game = args(1:min(numel(args), 1 + is_pair));
  rest = args(numel(game) + 1:end);
  % The compiled reader judges the game, so that every function has the same rules and messages.
  [actions, copies, ranges] = call_as(caller, @game_shape, game{:});
end
