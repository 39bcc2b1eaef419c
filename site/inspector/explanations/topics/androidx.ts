import { type Entries, inChapter } from '../entry.ts';

export const ANDROIDX_TOPICS: Entries = {
  ...inChapter('survival', {
    'ComponentActivity.onCreate': [
      'AndroidX takes its part of the saved state before the platform’s onCreate runs, and starts following the activity’s lifecycle.',
      'AndroidX 在平台的 onCreate 之前先取出属于自己的那部分保存状态，并开始跟踪这个 Activity 的生命周期。',
    ],
    'ComponentActivity.onSaveInstanceState': [
      'AndroidX stops the lifecycle’s observers, lets the platform save the views, and then adds its own state to the same Bundle.',
      'AndroidX 先让生命周期观察者停下，等平台保存完视图，再把自己的状态放进同一个 Bundle。',
    ],
    'ComponentActivity.onRetainNonConfigurationInstance': [
      'The framework asks for one object to hand to the next instance, and ComponentActivity gives it one that holds the ViewModelStore.',
      '框架索要一个交给下一个实例的对象，ComponentActivity 给出的对象里装着 ViewModelStore。',
    ],
    'ComponentActivity.ensureViewModelStore': [
      '{subject} has no ViewModelStore yet, so it looks in getLastNonConfigurationInstance for one.',
      '{subject} 还没有 ViewModelStore，于是到 getLastNonConfigurationInstance 里去找。',
    ],
    'ComponentActivity.findsStore': {
      cases: {
        'handed over': [
          'The previous instance handed its store on, so {subject} has the very same ViewModels.',
          '上一个实例把 ViewModelStore 交了过来，所以 {subject} 拿到的还是原来那些 ViewModel。',
        ],
        new: [
          'Nothing was handed on, as on a first launch or after process death, so {subject} starts an empty store.',
          '没有任何东西交过来（首次启动或进程被杀之后都是如此），所以 {subject} 新建一个空的 ViewModelStore。',
        ],
      },
    },
    'ComponentActivity.clearsStore': {
      cases: {
        keep: [
          'isChangingConfigurations() is true, so {subject} leaves its ViewModels for the next instance.',
          'isChangingConfigurations() 为 true，所以 {subject} 把 ViewModel 留给下一个实例。',
        ],
        clear: [
          'isChangingConfigurations() is false, so the ViewModels of {subject} are cleared.',
          'isChangingConfigurations() 为 false，所以 {subject} 的 ViewModel 被清除。',
        ],
      },
    },
    'ViewModelStore.clear': [
      'Each ViewModel of {subject} gets onCleared, and is dropped.',
      '{subject} 的每个 ViewModel 都会收到 onCleared，然后被丢弃。',
    ],
    'SavedStateRegistryController.performSave': [
      'Everything registered with the SavedStateRegistry, each SavedStateHandle included, is asked for its state now.',
      '所有注册到 SavedStateRegistry 的对象（包括每个 SavedStateHandle）都在此刻交出自己的状态。',
    ],
    'SavedStateRegistryController.performRestore': [
      'The SavedStateRegistry takes back what it saved, if anything, and holds each part until its owner asks for it.',
      'SavedStateRegistry 取回之前保存的内容（如果有），各部分等到有人来取时再交出去。',
    ],
    'LifecycleRegistry.handleLifecycleEvent': [
      'The observers of {subject} are told of {event}: oldest first on the way up, newest first on the way down.',
      '把 {event} 通知给 {subject} 的观察者：状态上升时先通知先添加的，下降时先通知后添加的。',
    ],
  }),
  ...inChapter('clinic', {
    'ActivityResultRegistry.onLaunch': [
      'The launcher {key} calls startActivityForResult, with a request code that is saved with the activity’s state.',
      '启动器 {key} 调用 startActivityForResult，所用的请求码会随 Activity 的状态一起保存。',
    ],
    'ActivityResultRegistry.dispatchResult': [
      'A result has come, and the registry looks for the launcher that has its request code.',
      '结果回来了，注册表按请求码查找对应的启动器。',
    ],
    'ActivityResultRegistry.findsCallback': {
      cases: {
        delivered: [
          'The callback of {key} is registered and its owner is started, so it gets the result now.',
          '{key} 的回调已经注册，所有者也已启动，所以立刻收到结果。',
        ],
        kept: [
          'No started callback is waiting under {key}, so the result is kept until one is.',
          '{key} 名下没有已启动的回调在等待，所以结果先留着，等有了再送达。',
        ],
        unknown: [
          'Request code {requestCode} belongs to no launcher, so the result is left to onActivityResult.',
          '请求码 {requestCode} 不属于任何启动器，所以结果交给 onActivityResult 处理。',
        ],
      },
    },
    'ActivityResultCallback.onActivityResult': [
      'A result was waiting under {key}, and goes to the callback that has that key now.',
      '{key} 名下有一个等待中的结果，现在交给持有这个键的回调。',
    ],
    'RecyclerView.dispatchLayout': [
      '{subject} asks its adapter how many rows there are, and lays out those in view.',
      '{subject} 向 Adapter 询问行数，然后布局可见的那些行。',
    ],
    'RecyclerView.restoresPosition': {
      cases: {
        restore: [
          'The adapter has {itemCount} rows and its policy is {policy}, so the saved position is used now.',
          'Adapter 有 {itemCount} 行，恢复策略是 {policy}，所以现在使用保存的位置。',
        ],
        lost: [
          'The policy is {policy}, so the saved position is used up on an empty list, and the rows will start from the top.',
          '恢复策略是 {policy}，保存的位置在列表还空着时就被用掉了，之后的数据会从顶部开始显示。',
        ],
        wait: [
          'The policy is {policy}, so the saved position is kept for a later layout.',
          '恢复策略是 {policy}，所以保存的位置留到以后的布局再用。',
        ],
      },
    },
    'WebView.loadUrl': [
      '{subject} opens a page, which joins a history that lives only in this view.',
      '{subject} 打开一个页面；浏览历史只存在于这个视图里。',
    ],
    'WebView.saveState': [
      '{subject} writes its history into the Bundle, which it does only when the app asks.',
      '{subject} 把浏览历史写进 Bundle；只有应用主动调用，它才会这样做。',
    ],
    'WebView.restoreState': [
      '{subject} takes its history back from the Bundle, and loads the current page again.',
      '{subject} 从 Bundle 取回浏览历史，并重新加载当前页面。',
    ],
  }),
  ...inChapter('lifecycle', {
    'Activity.attachBaseContext': [
      '{subject} is given its context, and can swap in one with another language or dark mode setting.',
      '{subject} 拿到自己的 Context，可以趁机换成语言或深色模式不同的另一个。',
    ],
    'WindowOnBackInvokedDispatcher.onBackInvoked': [
      'With predictive back, Back goes to a callback that was registered ahead of time, and onBackPressed is not called.',
      '启用预测性返回后，返回操作交给事先注册的回调，不再调用 onBackPressed。',
    ],
    'back-callback': {
      cases: {
        app: [
          'The app has registered a callback, so Back is its to handle.',
          '应用注册了回调，所以返回操作由应用处理。',
        ],
        system: [
          'The app has registered no callback, so Back does what it does by default.',
          '应用没有注册回调，所以返回操作按默认行为处理。',
        ],
      },
    },
    'OnBackPressedDispatcher.onBackPressed': [
      'AndroidX looks for the newest OnBackPressedCallback that is enabled.',
      'AndroidX 查找最后添加且已启用的 OnBackPressedCallback。',
    ],
    'OnBackPressedDispatcher.picksCallback': {
      cases: {
        callback: ['A callback is enabled, so it handles Back.', '有回调处于启用状态，所以由它处理返回。'],
        fallback: [
          'No callback is enabled, so Back is left to the platform’s Activity.',
          '没有回调处于启用状态，所以返回交给平台的 Activity 处理。',
        ],
      },
    },
  }),
  ...inChapter('config-changes', {
    'AppCompatDelegate.setDefaultNightMode': [
      'The app has chosen its own dark mode setting, which AppCompat applies to each live activity without the system.',
      '应用自己选定了深色模式，AppCompat 不经过系统，直接应用到每个存活的 Activity。',
    ],
    'AppCompatDelegate.setApplicationLocales': [
      'The app has chosen its own language, which the system applies from Android 13 and AppCompat before that.',
      '应用自己选定了语言：Android 13 起由系统来应用，更早的版本由 AppCompat 来应用。',
    ],
    'AppCompatDelegateImpl.updateAppConfiguration': [
      'The activity’s dark mode setting or language is not the one that the app has chosen, so AppCompat has to change it.',
      'Activity 的深色模式或语言与应用选定的不一致，AppCompat 需要把它改过来。',
    ],
    'AppCompatDelegate.recreates': {
      cases: {
        recreate: [
          '{subject} does not declare {changed} in configChanges, so AppCompat calls recreate().',
          '{subject} 没有在 configChanges 里声明 {changed}，所以 AppCompat 调用 recreate()。',
        ],
        callback: [
          '{subject} declares {changed}, so AppCompat updates its resources and, once it is created, calls onConfigurationChanged.',
          '{subject} 声明了 {changed}，所以 AppCompat 更新它的资源，如果它已创建完毕，再调用 onConfigurationChanged。',
        ],
        'in place': [
          '{subject} is still being created or told of a change, so AppCompat just updates {changed} in its resources.',
          '{subject} 正在创建或正在接收配置变更，所以 AppCompat 只更新它资源里的 {changed}。',
        ],
      },
    },
    'AppCompatActivity.onNightModeChanged': [
      'AppCompat tells {subject} that it has changed the dark mode setting.',
      'AppCompat 通知 {subject}：深色模式已经改变。',
    ],
    'AppCompatActivity.onLocalesChanged': [
      'AppCompat tells {subject} that it has changed the language.',
      'AppCompat 通知 {subject}：语言已经改变。',
    ],
    'IActivityManager.setApplicationLocales': [
      'The app asks the system to keep a language for it alone.',
      '应用请求系统单独为它保存一种语言。',
    ],
    'IActivityManager.getApplicationLocales': [
      'The app asks the system which language it has chosen, if any.',
      '应用向系统查询自己选定的语言（如果有）。',
    ],
    'LocaleManagerService.setApplicationLocales': [
      'The system stores the app’s language, and sends it as a configuration change to this app only.',
      '系统保存这个应用的语言，并把它作为配置变更只发给这个应用。',
    ],
  }),
};
