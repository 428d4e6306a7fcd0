function copies = role_sizes(game, copies)
  % The sizes from take_game if the game has roles, and otherwise [].
  if ~(isstruct(game{1}) && strcmp(game{1}.kind, 'symmetric'))
    copies = [];
  end
end
