import { fact } from '../fact.ts';

/** The platform's own fragments. AndroidX's are the same on every level. */
export const FRAGMENT_FACTS = {
  hasFragments: fact(
    'Activity.getFragmentManager',
    { en: 'The platform has fragments', 'zh-cn': '平台自带 Fragment' },
    (api) => api >= 11,
  ),
  savesFragmentHidden: fact(
    'FragmentState.instantiate',
    {
      en: 'A hidden fragment is still hidden when it is made again',
      'zh-cn': '被隐藏的 Fragment 重建后仍然保持隐藏',
    },
    (api) => api >= 24,
  ),
  fixesArgumentsOnceAdded: fact(
    'Fragment.setArguments',
    {
      en: 'setArguments throws on any fragment that has been added, not only once its state is saved',
      'zh-cn': 'Fragment 一旦被添加，setArguments 就会抛出异常，而不只是在状态保存之后',
    },
    (api) => api < 26,
  ),
  namesMissingFragmentConstructor: fact(
    'Fragment.instantiate',
    {
      en: 'A fragment with no empty constructor fails with "could not find Fragment constructor"',
      'zh-cn': 'Fragment 缺少无参构造函数时，报错信息是“could not find Fragment constructor”',
    },
    (api) => api >= 26,
  ),
  dropsLateLossyCommit: fact(
    'FragmentManagerImpl.enqueueAction',
    {
      en: 'commitAllowingStateLoss on a destroyed activity does nothing instead of throwing',
      'zh-cn': '在已销毁的 Activity 上调用 commitAllowingStateLoss 会被忽略，而不是抛出异常',
    },
    (api) => api >= 26,
  ),
  backSkipsSavedFragments: fact(
    'Activity.onBackPressed',
    {
      en: 'onBackPressed leaves the fragment back stack alone once state is saved, instead of throwing',
      'zh-cn': '状态保存之后，onBackPressed 不再操作 Fragment 返回栈，也就不会抛出异常',
    },
    (api) => api >= 26,
  ),
  batchesFragmentTransactions: fact(
    'FragmentManagerImpl.executeOpsTogether',
    {
      en: 'Waiting fragment transactions are prepared together, not run one operation at a time',
      'zh-cn': '排队中的 Fragment 事务会一起准备，而不是逐个操作执行',
    },
    (api) => api >= 26,
  ),
  reordersFragmentTransactions: fact(
    'BackStackRecord.setReorderingAllowed',
    {
      en: 'Platform fragment transactions are merged, and the new fragment resumes before the old one pauses',
      'zh-cn': '平台 Fragment 的事务会被合并，新 Fragment 先 onResume，旧的才 onPause',
    },
    (api, targetSdk) => api >= 26 && targetSdk >= 26,
  ),
  // Android 7.0 alone does this whatever the target.
  createsIncomingFragmentFirst: fact(
    'FragmentTransition.addToFirstInLastOut',
    {
      en: 'Without reordering, the new fragment is created before the old one pauses',
      'zh-cn': '不重排时，新 Fragment 也会在旧的 onPause 之前创建',
    },
    (api, targetSdk) => api >= 24 && targetSdk >= 24,
  ),
  createsRestoredBackStackFragments: fact(
    'FragmentManagerImpl.moveToState',
    {
      en: 'A platform fragment on the back stack is created when it is restored, and so is asked to save again',
      'zh-cn': '返回栈里的平台 Fragment 恢复时就会被创建，因此会被再次要求保存状态',
    },
    (api) => api < 26,
  ),
  refusesTransactionsInDispatch: fact(
    'FragmentManagerImpl.dispatchMoveToState',
    {
      en: 'executePendingTransactions throws in every lifecycle callback of that manager’s fragments',
      'zh-cn': '在 Fragment 的任何生命周期回调里，对其所属管理器调用 executePendingTransactions 都会抛出异常',
    },
    (api, targetSdk) => api >= 26 && targetSdk >= 26,
  ),
  recursiveTransactionMessage: fact(
    'FragmentManagerImpl.execPendingActions',
    {
      en: 'What executePendingTransactions throws from inside a transaction',
      'zh-cn': '在事务内部调用 executePendingTransactions 时的报错信息',
    },
    (api): string =>
      api >= 24
        ? 'FragmentManager is already executing transactions'
        : 'Recursive entry to executePendingTransactions',
  ),
  notesFragmentStageFirst: fact(
    'Fragment.performResume',
    {
      en: 'A fragment’s state changes before its callback runs, so the callback cannot be entered twice',
      'zh-cn': 'Fragment 的状态在回调之前更新，所以同一个回调不会重入',
    },
    (api) => api >= 24,
  ),
  retainsNestedFragments: fact(
    'Fragment.setRetainInstance',
    {
      en: 'A child fragment can be retained, and a retained fragment gets its children back',
      'zh-cn': '子 Fragment 可以被保留，被保留的 Fragment 也能找回它的子 Fragment',
    },
    (api) => api >= 24,
  ),
  restoresChildFragmentsInOnCreate: fact(
    'Fragment.onCreate',
    {
      en: 'Child fragments are restored inside super.onCreate, not after onCreate returns',
      'zh-cn': '子 Fragment 在 super.onCreate 里恢复，而不是等 onCreate 返回之后',
    },
    (api, targetSdk) => api >= 24 && targetSdk >= 24,
  ),
  detachesRetainedFragmentFully: fact(
    'FragmentManagerImpl.restoreAllState',
    {
      en: 'A retained fragment is given its saved Bundle, and lets go of its old child manager',
      'zh-cn': '被保留的 Fragment 会拿到保存的 Bundle，并丢掉旧的子 FragmentManager',
    },
    (api) => api >= 21,
  ),
  checksTargetFragment: fact(
    'Fragment.setTargetFragment',
    {
      en: 'A target fragment must be in the same manager, and is created first',
      'zh-cn': '目标 Fragment 必须属于同一个管理器，并且会先被创建',
    },
    (api) => api >= 26,
  ),
  hiddenDialogIsShowing: fact(
    'Dialog.isShowing',
    {
      en: 'isShowing is still true after Dialog.hide',
      'zh-cn': '调用 Dialog.hide 之后，isShowing 仍然为 true',
    },
    (api) => api < 29,
  ),
};
