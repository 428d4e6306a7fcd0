function [U, labels, varargout] = nashd_read(varargin)
  % Read a game from a Gambit, GameTracer, GAMUT or EGTA file.
  %
  %   [U, labels] = nashd_read(file)
  %
  %   The format is recognised from the content, whatever the file is called:
  %     - Gambit's .nfg, with a list of payoffs or of outcomes
  %     - GameTracer's .gam
  %     - GAMUT's SimpleOutput, TwoPlayerOutput and DoubleOutput
  %     - EGTA JSON, as the gameanalysis package writes it
  %   The text may be UTF-8, UTF-16, UTF-32 or Latin-1, with any line breaks. Each payoff,
  %   a fraction too, becomes the nearest double. There are no options.
  %
  %   U is a 1-by-N cell, with U{i}(a1, ..., aN) the payoff of player i. From JSON it is a
  %   game as from nashd_symmetric, with roles and actions ordered by name, and each list of
  %   samples averaged; labels then has an entry per role.
  %
  %   labels is a struct of UTF-8 text:
  %     title    the title, or GAMUT's description; '' if there is none
  %     players  a 1-by-N cell of names; 'Player 1', 'Player 2', ... if there are none
  %     actions  a 1-by-N cell of cells of names; '1', '2', ... if there are none
  %     comment  the comment of an .nfg or JSON file; '' if there is none
  %
  %   A broken file raises nashd:badFile, with the cause and the line or profile. Missing
  %   profiles are named.
  %
  %   Example:
  %     file = [tempname() '.nfg'];
  %     nashd_write(file, {[3 0; 5 1], [3 5; 0 1]}, 'Labels', struct('title', 'Dilemma'));
  %     [U, labels] = nashd_read(file)
  %     delete(file);
  %
  %   See also nashd_write, nashd_from_table, nashd_symmetric, nashd_solve.
  [U, labels, varargout{1:nargout - 2}] = call_as('nashd_read', @read_game_file, varargin{:});
  if ischar(U)
    try
      [U, labels] = read_egta(char(varargin{1}), U, labels);
    catch failure
      rethrow_identified(failure, 'nashd_read', 'clear some variables or use a smaller game');
    end
  end
end

%!test
%! file = tempname();
%! remove = onCleanup(@() delete(file));
%! stream = fopen(file, 'w');
%! fprintf(stream, 'NFG 1 R "Title" { "A" "B" } { 2 1 } 1 2 3/4 5');
%! fclose(stream);
%! [U, labels] = nashd_read(file);
%! assert({U, labels.title}, {{[1; 0.75], [2; 5]}, 'Title'});
