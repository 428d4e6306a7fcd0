function text = counted(count, noun)
  % As in '1 player' and '2 players'.
  text = sprintf('%d %s', count, noun);
  if count ~= 1
    text = [text 's'];
  end
end
