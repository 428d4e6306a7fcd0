function request = plot_request(args)
  % Read and check the arguments of nashd_plot.
  %
  %   histories, legend         a column of eps and a name for each solver; or else empty, with
  %   profiles, lambda, names   a K-by-N cell, K values or none, and the result of display_names
  %   is_crowd, measure         whether the players are too many for a panel each, and what the
  %                             numbers in profiles are
  %   title, file               text, possibly empty
  if isempty(args)
    error('nashd:badProfile', 'nashd_plot: nothing to draw; pass a profile or a solver''s info');
  end
  request = struct('histories', {{}}, 'lambda', []);
  if (isstruct(args{1}) && ~isfield(args{1}, 'kind')) || ...
     (iscell(args{1}) && ~isempty(args{1}) && isstruct(args{1}{1}))
    [infos, args] = take_infos(args);
    [request.histories, request.legend] = cellfun(@read_history, infos, 'UniformOutput', false);
  else
    [request, actions, copies, args] = take_profiles(request, args);
  end
  if ~isempty(args) && is_labels(args{1})
    args = [{'Labels'}, args];
  end
  defaults = struct('File', '', 'Labels', [], 'Title', '', 'Legend', {{}});
  options = parse_options('nashd_plot', defaults, args);

  request.title = '';
  if isempty(request.histories)
    request.names = display_names('nashd_plot', options.Labels, actions, copies);
    request.title = request.names.title;
  elseif is_labels(options.Labels) && isfield(options.Labels, 'title')
    request.title = one_line('nashd_plot', options.Labels.title, 'labels.title');
  elseif ~isempty(options.Labels) && ~is_labels(options.Labels)
    error('nashd:badOption', ['nashd_plot: ''Labels'' must be a struct as from nashd_read; ' ...
                              'name histories with ''Legend''']);
  end
  if ~isempty(options.Title)
    request.title = one_line('nashd_plot', options.Title, '''Title''');
  end
  if ~isempty(options.Legend)
    request.legend = read_legend(options.Legend, numel(request.histories));
  end
  request.file = read_file_name(options.File);
end

function answer = is_info(value)
  answer = isstruct(value) && any(isfield(value, {'status', 'method', 'history', 'lambda'}));
end

function [infos, args] = take_infos(args)
  infos = {};
  while ~isempty(args) && (isempty(infos) || iscell(args{1}) || is_info(args{1}))
    if iscell(args{1})
      infos = [infos, args{1}(:).'];
    else
      infos = [infos, num2cell(args{1}(:).')];
    end
    args(1) = [];
  end
  if isempty(infos)
    read_history([]);
  end
end

function [history, name] = read_history(info)
  if ~(isstruct(info) && isscalar(info) && isfield(info, 'history') && ...
       isnumeric(info.history) && isreal(info.history) && sum(size(info.history) > 1) <= 1)
    error('nashd:badOption', ['nashd_plot: an info has no history; run the solver with ' ...
                              '''History'', true, or pass sigma before the info of nashd_qre']);
  end
  history = double(info.history(:));
  name = 'solver';
  if isfield(info, 'method')
    name = one_line('nashd_plot', info.method, 'info.method');
  end
end

function [request, actions, copies, args] = take_profiles(request, args)
  most_panels = 16;
  [copies, is_table] = deal([], false);
  if numel(args) > 1 && isnumeric(args{1}) && isvector(args{1}) && iscell(args{2})
    args(1:2) = args([2 1]);
  end
  if ~iscell(args{1}) || (numel(args) > 1 && iscell(args{2}))
    if isscalar(args)
      error('nashd:badProfile', 'nashd_plot: sigma must be a cell with a strategy per player');
    end
    [game, actions, args, copies] = take_game('nashd_plot', args);
    copies = role_sizes(game, copies);
    is_table = ~isstruct(game{1});
  elseif ~isempty(args{1})
    actions = cellfun('prodofsize', args{1}(1, :, 1));
    if iscolumn(args{1}) && any(cellfun('prodofsize', args{1}) ~= actions)
      actions = cellfun('prodofsize', args{1}).';
    end
  end
  if isempty(args) || isempty(args{1})
    error('nashd:badProfile', 'nashd_plot: there is no profile to draw; pass at least one');
  end
  profiles = args{1};
  args(1) = [];

  lambda = [];
  if ~isempty(args) && (isnumeric(args{1}) || is_info(args{1}))
    if isnumeric(args{1})
      lambda = read_lambda(args{1}, size(profiles, 1));
    elseif isfield(args{1}, 'lambda')
      lambda = read_lambda(args{1}(1).lambda, size(profiles, 1));
    end
    args(1) = [];
  end
  if ~isempty(lambda) && iscell(profiles)
    % nashd_qre marks with NaN the values that it did not reach.
    reached = ~cellfun(@(x) isfloat(x) && all(isnan(x(:))), profiles(:, 1));
    if ~any(reached)
      error('nashd:badProfile', 'nashd_plot: every profile is NaN; give nashd_qre more time');
    end
    profiles = profiles(reached, :);
    lambda = lambda(reached);
  end
  [request.profiles, are_counts] = read_profiles('nashd_plot', profiles, actions, copies);
  request.lambda = lambda;
  request.is_crowd = numel(actions) > most_panels && ~is_table && isempty(copies);
  request.measure = 'probability';
  if are_counts
    request.profiles = cellfun(@(n) n / sum(n), request.profiles, 'UniformOutput', false);
    request.measure = 'share of the players';
  end
end

function lambda = read_lambda(lambda, count)
  if ~(isnumeric(lambda) && isreal(lambda) && numel(lambda) == count && all(lambda(:) >= 0))
    error('nashd:badOption', ['nashd_plot: lambda must hold %d values of at least 0, ' ...
                              'one for each row of sigma'], count);
  end
  lambda = double(lambda(:));
end

function names = read_legend(names, count)
  if ischar(names)
    names = {names};
  end
  if ~iscell(names) || numel(names) ~= count
    error('nashd:badOption', ['nashd_plot: ''Legend'' must be a cell with a name for each of ' ...
                              'the %d histories; name actions with ''Labels'''], count);
  end
  names = cellfun(@(name) one_line('nashd_plot', name, 'each name in ''Legend'''), names, ...
                  'UniformOutput', false);
end

function file = read_file_name(file)
  if isempty(file)
    return
  end
  if ~(ischar(file) && isrow(file) && numel(file) >= 4 && ...
       any(strcmpi(file(end - 3:end), {'.png', '.svg', '.pdf'})))
    error('nashd:badOption', 'nashd_plot: ''File'' must be a name ending in .png, .svg or .pdf');
  end
end
