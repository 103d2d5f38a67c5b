import '../../../own-router.css';
