function [U, labels] = nashd_read(varargin)
  % Read a game from a Gambit, GameTracer or GAMUT file.
  %
  %   [U, labels] = nashd_read(file)
  %
  %   The format is recognised from the content, whatever the file is called:
  %     - Gambit's .nfg, with a list of payoffs or of outcomes
  %     - GameTracer's .gam
  %     - GAMUT's SimpleOutput, TwoPlayerOutput and DoubleOutput
  %   The text may be UTF-8, UTF-16, UTF-32 or Latin-1, with any line breaks. Each payoff,
  %   a fraction too, becomes the nearest double. There are no options.
  %
  %   U is a 1-by-N cell, with U{i}(a1, ..., aN) the payoff of player i.
  %   labels is a struct of UTF-8 text:
  %     title    the title, or GAMUT's description; '' if there is none
  %     players  a 1-by-N cell of names; 'Player 1', 'Player 2', ... if there are none
  %     actions  a 1-by-N cell of cells of names; '1', '2', ... if there are none
  %     comment  the comment of an .nfg file; '' if there is none
  %
  %   A broken file raises nashd:badFile, with the line and the cause.
  %
  %   Example:
  %     file = [tempname() '.nfg'];
  %     nashd_write(file, {[3 0; 5 1], [3 5; 0 1]}, 'Labels', struct('title', 'Dilemma'));
  %     [U, labels] = nashd_read(file)
  %     delete(file);
  %
  %   See also nashd_write, nashd_from_table, nashd_solve.
  not_built('nashd_read');
end

%!test
%! file = tempname();
%! remove = onCleanup(@() delete(file));
%! stream = fopen(file, 'w');
%! fprintf(stream, 'NFG 1 R "Title" { "A" "B" } { 2 1 } 1 2 3/4 5');
%! fclose(stream);
%! [U, labels] = nashd_read(file);
%! assert({U, labels.title}, {{[1; 0.75], [2; 5]}, 'Title'});
