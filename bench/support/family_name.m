function name = family_name(kind, actions)
  % Such as 'random 6x10', for six players with ten actions each.
  if isnumeric(kind)
    kind = sprintf('covariant(%g)', kind);
  end
  if all(actions == actions(1))
    name = sprintf('%s %dx%d', kind, numel(actions), actions(1));
  else
    name = [kind ' ' mat2str(actions)];
  end
end
