function nashd_write(varargin)
  % Write a game to a Gambit .nfg, GameTracer .gam or EGTA .json file.
  %
  %   nashd_write(file, U)
  %   nashd_write(file, U, 'Labels', labels)
  %   nashd_write(file, A, B, ...)
  %
  %   The extension, in any letter case, chooses the format. nashd_read gives back every payoff
  %   exactly. An existing file is replaced only once the new one is complete, so a failure or
  %   Ctrl-C leaves it whole.
  %
  %   A .json file holds a game from nashd_symmetric as it is, and any other as roles of one
  %   player. Its names must be distinct, and nashd_read orders roles and actions by them. The
  %   other formats hold the full table, in which the members of a role are numbered.
  %
  %   Options:
  %     Labels  a struct as nashd_read returns it (default: no title, and numbers for names).
  %             Any of its fields title, players, actions and comment may be left out.
  %             A .gam file has no place for labels, and drops them.
  %
  %   Gambit 16.7 loads only names in printable ASCII, so other characters in the labels are
  %   written as \uXXXX, which nashd_read turns back.
  %
  %   Example:
  %     labels.title = 'Matching pennies';
  %     labels.players = {'Even', 'Odd'};
  %     labels.actions = {{'heads', 'tails'}, {'heads', 'tails'}};
  %     file = [tempname() '.nfg'];
  %     nashd_write(file, {[1 -1; -1 1], [-1 1; 1 -1]}, 'Labels', labels);
  %     disp(fileread(file));
  %     delete(file);
  %
  %   See also nashd_read, nashd_from_table.
  not_built('nashd_write');
end

%!test
%! file = [tempname() '.nfg'];
%! remove = onCleanup(@() delete(file));
%! U = nashd_random([2 3 2]);
%! nashd_write(file, U);
%! assert(nashd_read(file), U);
